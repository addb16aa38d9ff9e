@import org.sheaf.db.Run
@import org.sheaf.web.page.Page
@param Page page
@param Run run
<span class="changes">
  @if(run.added() > 0)<span class="good">${page.t("admin.changes.added", run.added())}</span>@endif
  @if(run.updated() > 0)<span class="info">${page.t("admin.changes.updated", run.updated())}</span>@endif
  @if(run.deleted() > 0)<span class="warn">${page.t("admin.changes.deleted", run.deleted())}</span>@endif
  @if(run.rejected() > 0)<span class="bad">${page.t("admin.changes.rejected", run.rejected())}</span>@endif
  @if(run.added() + run.updated() + run.deleted() + run.rejected() == 0 && run.status().isOver())<span class="muted">${page.t("admin.changes.none")}</span>@endif
</span>
