@param org.sheaf.web.page.Page page
@param org.sheaf.web.search.SearchView.Group group
!{int size = group.choices().size();}
!{int shown = size > 7 ? 6 : size;}
<section class="facet">
  <h3>${page.label("search.facet", group.facet())}</h3>
  @template.search.choices(page = page, choices = group.choices().subList(0, shown))
  @if(shown < size)
    <details>
      <summary>${page.t("search.more", size - shown)}</summary>
      @template.search.choices(page = page, choices = group.choices().subList(shown, size))
    </details>
  @endif
</section>
