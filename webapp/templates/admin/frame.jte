@import org.sheaf.web.page.Page
@param Page page
@param String title
@param gg.jte.Content content
@template.layout(page = page, title = title, content = content, head = @`
  <link rel="stylesheet" href="${page.url("/assets/admin.css")}">
  <script src="${page.url("/assets/admin.js")}" defer></script>
`)
