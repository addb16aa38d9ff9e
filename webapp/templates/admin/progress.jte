@import org.sheaf.db.Run
@import org.sheaf.web.admin.RunWords
@import org.sheaf.web.page.Page
@param Page page
@param Run run
@if(run.status() == Run.Status.QUEUED)
  <span class="muted small">${page.t("admin.progress.queued")}</span>
@else
  !{boolean sized = run.expected() != null && run.expected() >= run.received() && run.expected() > 0;}
  <progress aria-label="${page.t("admin.status.running")}" max="${sized ? String.valueOf(run.expected()) : null}" value="${sized ? String.valueOf(run.received()) : null}"></progress>
  <span class="hint">${RunWords.progress(page, run)}</span>
  @if(!run.message().isEmpty())<span class="hint break">${RunWords.message(page, run)}</span>@endif
@endif
