@param org.sheaf.web.page.Page page
@param org.sheaf.web.access.SignInPages.SignIn model
@template.layout(page = page, title = page.t("access.login"), content = @`
  <section class="card narrow">
    <h1>${page.t("access.login")}</h1>
    @template.parts.problem(page = page, sentence = model.problem())
    @if(!model.hasAdmin())<p class="notice info">${page.t("access.login.no-admin")} <code>sheaf user add</code>.</p>@endif
    <form method="post" action="${page.url("/login", "back", model.back())}">
      <%-- There is no session yet, so the value is the visitor's own. --%>
      <input type="hidden" name="csrf" value="${model.csrf()}">
      <label class="field"><span>${page.t("access.name")}</span>
        <input name="name" value="${model.name()}" required autocomplete="username" autocapitalize="none" spellcheck="false" autofocus="${model.name().isEmpty()}">
      </label>
      <label class="field"><span>${page.t("access.password")}</span>
        <input type="password" name="password" required autocomplete="current-password" autofocus="${!model.name().isEmpty()}">
      </label>
      <p><button class="primary">${page.t("common.sign-in")}</button></p>
    </form>
    @if(model.hasAdmin())<p class="hint">${page.t("access.login.forgot")} <code>sheaf user passwd</code>.</p>@endif
  </section>
`)
