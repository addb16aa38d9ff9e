@param org.sheaf.web.page.Page page
@param org.sheaf.web.records.Value value
@if(value.href() != null)
  <a href="${value.href()}" lang="${value.language()}" dir="auto" rel="${value.href().startsWith("/") ? null : "nofollow"}">${value.text()}</a>
@else
  <span class="text" lang="${value.language()}" dir="auto">${value.start()}</span>
@endif
@if(!value.note().isEmpty()) <span class="note">${value.note()}</span>@endif
@if(value.href() == null && !value.rest().isEmpty())
  <details>
    <summary>${page.t("records.rest", value.rest().length())}</summary>
    <div class="text rest" lang="${value.language()}" dir="auto" tabindex="0">${value.rest()}</div>
  </details>
@endif
