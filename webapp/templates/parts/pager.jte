@param org.sheaf.web.page.Page page
@param String route
@param int offset
@param int size
@param long total
<%-- Links to the route with another offset. The route must not have one. --%>
@if(total > size)
  <nav class="pager" aria-label="${page.t("common.pages")}">
    @if(offset > 0)<a class="button" rel="prev" href="${page.url(route, "offset", offset > size ? offset - size : null)}">← ${page.t("common.previous")}</a>@endif
    <span class="muted">${page.t("common.range", Math.min(total, offset + 1), Math.min(total, offset + size), total)}</span>
    @if(offset + size < total)<a class="button" rel="next" href="${page.url(route, "offset", offset + size)}">${page.t("common.next")} →</a>@endif
  </nav>
@endif
