@import org.sheaf.store.Facet
@param org.sheaf.web.page.Page page
@param org.sheaf.search.SearchRequest request
<form class="search-box" role="search" action="${page.url("/search")}">
  <input type="search" name="q" value="${request.query()}" aria-label="${page.t("search.box")}" placeholder="${page.t("search.placeholder")}">
  @for(Facet facet : Facet.values())
    @for(String value : request.chosen(facet))<input type="hidden" name="${facet.key()}" value="${value}">@endfor
  @endfor
  @if(!request.set().isEmpty())<input type="hidden" name="set" value="${request.set()}">@endif
  <button class="primary">${page.t("search.button")}</button>
</form>
