@param org.sheaf.web.page.Page page
@param boolean admin
<fieldset>
  <legend>${page.t("access.role")}</legend>
  <label class="choice"><input type="radio" name="role" value="viewer" checked="${!admin}"><span>${page.t("access.role.viewer")} <span class="muted small">— ${page.t("access.role.viewer.hint")}</span></span></label>
  <label class="choice"><input type="radio" name="role" value="admin" checked="${admin}"><span>${page.t("access.role.admin")} <span class="muted small">— ${page.t("access.role.admin.hint")}</span></span></label>
</fieldset>
