@param org.sheaf.web.page.Page page
<input type="hidden" name="csrf" value="${page.csrf()}">
