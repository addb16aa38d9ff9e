@import org.sheaf.admin.SourceView
@import org.sheaf.web.admin.RunWords
@import org.sheaf.web.page.Page
@param Page page
@param SourceView.State state
@param boolean isPrivate
<span class="badge ${RunWords.tone(state)}">${page.label("admin.state", state)}</span>@if(isPrivate) <span class="badge">${page.t("admin.private")}</span>@endif
