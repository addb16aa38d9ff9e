@param org.sheaf.web.page.Page page
@param org.sheaf.web.search.SetRoutes.Editing model
!{String route = "/admin/sets/" + model.set().spec();}
@template.layout(page = page, title = model.set().name(), head = @`<link rel="stylesheet" href="${page.url("/assets/search.css")}">`, content = @`
  <h1 class="break">${model.set().name()}</h1>
  <p class="muted"><code>${model.set().spec()}</code> · <a href="${page.url("/search", "set", model.set().spec())}">${page.t("common.records", model.set().records())}</a></p>
  @template.parts.problem(page = page, sentence = model.problem())
  <form class="card medium" method="post" action="${page.url(route)}">
    @template.sets.fields(page = page, draft = model.draft())
    <div class="actions">
      <button class="primary">${page.t("common.save")}</button>
      <a class="button" href="${page.url("/admin/sets")}">${page.t("common.cancel")}</a>
    </div>
  </form>
  <section class="card medium">
    <h2>${page.t("sets.removing")}</h2>
    <p>${page.t("sets.removing.about")}</p>
    @template.parts.post(page = page, route = route + "/remove", text = page.t("sets.remove"), look = "danger")
  </section>
`)
