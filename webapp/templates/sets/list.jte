@param org.sheaf.web.page.Page page
@param org.sheaf.web.search.SetRoutes.Listing model
@template.layout(page = page, title = page.t("common.nav.sets"), head = @`<link rel="stylesheet" href="${page.url("/assets/search.css")}">`, content = @`
  <h1>${page.t("common.nav.sets")}</h1>
  <p class="muted medium">${page.t("sets.about")}</p>
  @template.parts.problem(page = page, sentence = model.problem())
  @if(model.restamped() != null)<p class="notice good" role="status">${page.t("sets.done", model.restamped())}</p>@endif
  @if(model.sets().isEmpty())
    <p class="card empty">${page.t("sets.none")}</p>
  @else
    <div class="card">
      <table class="stack">
        <thead><tr>
          <th scope="col">${page.t("sets.name")}</th>
          <th scope="col">${page.t("sets.spec")}</th>
          <th scope="col">${page.t("sets.query")}</th>
          <th scope="col" class="number">${page.t("sets.records")}</th>
          @if(page.isAdmin())<th scope="col"><span class="unseen">${page.t("sets.change")}</span></th>@endif
        </tr></thead>
        <tbody>
          @for(var set : model.sets())
            <tr>
              <th scope="row" class="wide break">${set.name()}</th>
              <td class="wide" data-label="${page.t("sets.spec")}"><a href="${page.url("/oai", "verb", "ListIdentifiers", "metadataPrefix", "oai_dc", "set", set.spec())}"><code>${set.spec()}</code></a></td>
              <td class="wide" data-label="${page.t("sets.query")}"><code>${set.query()}</code></td>
              <td class="number" data-label="${page.t("sets.records")}"><a href="${page.url("/search", "set", set.spec())}">${page.number(set.records())}</a></td>
              @if(page.isAdmin())<td class="number"><a class="button small" href="${page.url("/admin/sets/" + set.spec())}">${page.t("sets.change")}<span class="unseen">: ${set.name()}</span></a></td>@endif
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
  @if(page.isAdmin())
    <form class="card medium" method="post" action="${page.url("/admin/sets")}">
      <h2>${page.t("sets.new")}</h2>
      <label class="field"><span>${page.t("sets.spec")}</span>
        <input name="spec" value="${model.draft().spec()}" required maxlength="100" spellcheck="false" autocapitalize="off">
        <span class="hint">${page.t("sets.spec.hint")}</span>
      </label>
      @template.sets.fields(page = page, draft = model.draft())
      <button class="primary">${page.t("sets.add")}</button>
    </form>
  @endif
`)
