@param org.sheaf.web.page.Page page
@param String route
@param String text
@param String look = ""
<%-- A button that posts to a route. Its look is "primary", "danger", "link" or "small". --%>
<form class="inline" method="post" action="${page.url(route)}">@template.parts.csrf(page = page)<button class="${look}">${text}</button></form>
