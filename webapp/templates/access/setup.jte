@param org.sheaf.web.page.Page page
@param org.sheaf.web.access.SignInPages.Setup model
@template.layout(page = page, title = page.t("access.setup"), content = @`
  <section class="card narrow">
    <h1>${page.t("access.setup")}</h1>
    <p class="muted">${page.t("access.setup.about")}</p>
    @template.parts.problem(page = page, sentence = model.problem())
    <form method="post" action="${page.url("/setup", "key", model.key())}">
      <label class="field"><span>${page.t("access.name")}</span>
        <input name="name" value="${model.name()}" required autocomplete="username" autocapitalize="none" spellcheck="false" autofocus>
      </label>
      @template.access.newPassword(page = page, label = page.t("access.password"))
      <button class="primary">${page.t("access.setup.create")}</button>
    </form>
  </section>
`)
