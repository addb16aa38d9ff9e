@import org.sheaf.web.page.Page
@param Page page
@param String title
@param gg.jte.Content content
@template.layout(page = page, title = title, content = @`
  <div role="status">
    <p class="notice warn" data-stale="signed-out" hidden>${page.t("admin.stale.signed-out")} <a href="${page.url("/login", "back", page.here())}">${page.t("common.sign-in")}</a></p>
    <p class="notice warn" data-stale="gone" hidden>${page.t("admin.stale.gone")} <a href="${page.url("/admin")}">${page.t("admin.to-sources")}</a></p>
    <p class="notice warn" data-stale="away" hidden>${page.t("admin.stale.away")}</p>
  </div>
  ${content}
`, head = @`
  <link rel="stylesheet" href="${page.url("/assets/admin.css")}">
  <script src="${page.url("/assets/admin.js")}" defer></script>
`)
