@import org.sheaf.web.page.Page
@param Page page
@param String label
@param String href
@param long count
@param long total
@param String tone = "good"
@param gg.jte.Content more = null
<div class="bar ${tone}">
  <a href="${href}">
    <span class="break">${label}</span>
    <svg viewBox="0 0 1000 10" preserveAspectRatio="none" aria-hidden="true"><rect class="track" width="1000" height="10"/><rect width="${count == 0 ? 0 : Math.max(6, count * 1000 / total)}" height="10"/></svg>
    <span class="number" title="${page.t("common.records", count)}">${page.percent((double) count / total)}</span>
  </a>
  <span class="small more">${more}</span>
</div>
