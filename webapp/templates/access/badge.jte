@param org.sheaf.web.page.Page page
@param org.sheaf.db.Role role
<span class="badge ${role == org.sheaf.db.Role.ADMIN ? "good" : "info"}">${page.label("access.role", role)}</span>
