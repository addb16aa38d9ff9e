@param org.sheaf.web.page.Page page
@param String label
<label class="field"><span>${label}</span>
  <input type="password" name="password" required minlength="8" autocomplete="new-password">
  <span class="hint">${page.t("access.password.hint")}</span>
</label>
