@import org.sheaf.db.Run
@import org.sheaf.web.admin.RunWords
@import org.sheaf.web.page.Page
@param Page page
@param Run run
<span class="badge ${RunWords.tone(run.status())}">${page.label("admin.status", run.status())}</span>
