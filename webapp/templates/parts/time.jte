@param org.sheaf.web.page.Page page
@param java.time.Instant time
@if(time == null)<span class="muted">—</span>@else<time datetime="${time.truncatedTo(java.time.temporal.ChronoUnit.SECONDS).toString()}" title="${page.exact(time)}">${page.relative(time)}</time>@endif
