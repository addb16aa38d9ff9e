@param org.sheaf.web.page.Page page
@param org.sheaf.web.access.OwnAccountPage.Model model
@template.layout(page = page, title = page.t("access.account"), content = @`
  <section class="card narrow">
    <h1>${page.t("access.account")}</h1>
    @if(model.account() == null)
      <p>${page.t("access.account.token")}</p>
    @else
      <p class="break"><strong>${model.account().name()}</strong> @template.access.badge(page = page, role = model.account().role())</p>
      @if(model.changed())<p class="notice good" role="status">${page.t("access.account.changed")}</p>@endif
      @template.parts.problem(page = page, sentence = model.problem())
      <form method="post" action="${page.url("/admin/account")}">
        @template.parts.csrf(page = page)
        <%-- Tells a password manager whose password this is. --%>
        <input hidden autocomplete="username" value="${model.account().name()}">
        <label class="field"><span>${page.t("access.password.current")}</span>
          <input type="password" name="current" required autocomplete="current-password">
        </label>
        @template.access.newPassword(page = page, label = page.t("access.password.new"))
        <label class="field"><span>${page.t("access.password.again")}</span>
          <input type="password" name="again" required autocomplete="new-password">
        </label>
        <button class="primary">${page.t("access.password.change")}</button>
      </form>
    @endif
  </section>
`)
