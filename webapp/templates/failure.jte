@import org.sheaf.web.page.Page
@import org.sheaf.web.page.Views
@param Page page
@param Views.Failure model
!{String title = page.t("common.failure." + (java.util.Set.of(403, 404, 410).contains(model.status()) ? String.valueOf(model.status()) : "other"));}
@template.layout(page = page, title = title, content = @`
  <section class="card narrow">
    <h1>${title}</h1>
    <p>${page.sentence(model.sentence())}</p>
    @if(page.isSignedIn() && page.isAt("/admin"))
      <p><a href="${page.url("/admin")}">${page.t("admin.to-sources")}</a></p>
    @else
      <p><a href="${page.url("/")}">${page.t("common.home")}</a></p>
    @endif
  </section>
`)
