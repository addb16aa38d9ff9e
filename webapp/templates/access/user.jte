@import org.sheaf.db.Role
@import org.sheaf.web.access.UserPages
@param org.sheaf.web.page.Page page
@param UserPages.One model
!{String here = page.url(UserPages.route(model.account()));}
@template.layout(page = page, title = model.account().name(), content = @`
  <div class="narrow">
    <p><a href="${page.url("/admin/users")}">← ${page.t("access.users")}</a></p>
    <h1 class="break">${model.account().name()} @template.access.badge(page = page, role = model.account().role())</h1>
    @if(model.done() != null)<p class="notice good" role="status">${page.t("access.done." + model.done())}</p>@endif
    @template.parts.problem(page = page, sentence = model.problem())
    @if(model.isLastAdmin())
      <p class="notice info">${page.t("access.user.last")}</p>
    @else
      <form class="card" method="post" action="${here}">
        @template.parts.csrf(page = page)
        @template.access.roles(page = page, admin = model.account().role() == Role.ADMIN)
        <button name="do" value="role">${page.t("access.role.change")}</button>
        <span class="hint">${page.t("access.user.signs-out")}</span>
      </form>
    @endif
    @if(model.isOwn())
      <p class="card"><a href="${page.url("/admin/account")}">${page.t("access.user.own-password")}</a></p>
    @else
      <form class="card" method="post" action="${here}">
        @template.parts.csrf(page = page)
        <input hidden autocomplete="username" value="${model.account().name()}">
        @template.access.newPassword(page = page, label = page.t("access.password.new"))
        <button name="do" value="password">${page.t("access.password.change")}</button>
        <span class="hint">${page.t("access.user.signs-out")}</span>
      </form>
    @endif
    @if(!model.isLastAdmin())
      <details class="card">
        <summary>${page.t("access.user.remove")}</summary>
        <form method="post" action="${here}">
          @template.parts.csrf(page = page)
          <p>${page.t("access.user.remove.about")}</p>
          <button class="danger" name="do" value="remove">${page.t("common.remove")}</button>
        </form>
      </details>
    @endif
  </div>
`)
