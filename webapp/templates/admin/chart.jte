@import org.sheaf.web.admin.Chart
@import org.sheaf.web.page.Page
@param Page page
@param Chart chart
<h2>${page.t("admin.chart")}</h2>
@if(chart == null)
  <p class="empty">${page.t("admin.chart.empty")}</p>
@else
  <div class="chart">
    <div class="scale" aria-hidden="true"><span>${page.number(chart.top())}</span><span>${page.number(chart.top() / 2)}</span><span>0</span></div>
    <svg viewBox="0 0 1000 200" preserveAspectRatio="none" role="img" aria-label="${page.t("admin.chart.label", chart.last(), page.exact(chart.start()))}">
      <path class="grid" d="M0 0H1000M0 100H1000M0 200H1000"/><path class="area" d="${chart.area()}"/><path class="line" d="${chart.line()}"/>
    </svg>
    <div class="period">@template.parts.time(page = page, time = chart.start())<span>${page.t("admin.chart.now")}</span></div>
  </div>
@endif
