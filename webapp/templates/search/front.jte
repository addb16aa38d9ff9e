@param org.sheaf.web.page.Page page
@param org.sheaf.web.search.SearchView model
@template.layout(page = page, title = page.siteName(), head = @`<link rel="stylesheet" href="${page.url("/assets/search.css")}">`, content = @`
  <div class="welcome">
    <h1>${page.siteName()}</h1>
    @if(model.results().total() > 0)
      <p class="muted">${page.t("search.front.holds", model.results().total())}</p>
    @endif
    @template.search.box(page = page, request = model.request())
    @template.search.help(page = page)
  </div>
  @if(model.results().total() == 0)
    <section class="card empty">
      <h2>${page.t("search.front.empty")}</h2>
      <p>${page.t("search.front.empty.why")}</p>
      <p><a class="button primary" href="${page.url("/admin")}">${page.t(page.isSignedIn() ? "search.front.empty.sources" : "search.front.empty.sign-in")}</a></p>
      <p class="small">${page.t("search.front.empty.command")} <code>sheaf harvest https://example.org/oai</code></p>
    </section>
  @else
    <section class="card">
      <div class="heading">
        <h2>${page.t("search.front.browse")}</h2>
        <a href="${page.url("/search")}">${page.t("search.front.all")}</a>
      </div>
      <div class="browse">
        @for(var group : model.groups())@template.search.facet(page = page, group = group)@endfor
      </div>
    </section>
  @endif
  <section class="card">
    <h2>${page.t("search.front.oai")}</h2>
    <p>${page.t("search.front.oai.url")} <a href="${page.url("/oai", "verb", "Identify")}"><code>${page.publicUrl()}/oai</code></a></p>
    <p class="actions small">
      <a class="button small" href="${page.url("/oai", "verb", "ListSets")}">${page.t("search.front.oai.sets")}</a>
      <a class="button small" href="${page.url("/oai", "verb", "ListMetadataFormats")}">${page.t("search.front.oai.formats")}</a>
    </p>
  </section>
`)
