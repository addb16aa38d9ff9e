@param org.sheaf.web.page.Page page
@param org.sheaf.search.SetAdmin.Draft draft
@template.parts.csrf(page = page)
<label class="field"><span>${page.t("sets.name")}</span>
  <input name="name" value="${draft.name()}" required maxlength="300">
  <span class="hint">${page.t("sets.name.hint")}</span>
</label>
<label class="field"><span>${page.t("sets.query")}</span>
  <input name="query" value="${draft.query()}" required spellcheck="false" autocapitalize="off">
  <span class="hint">${page.t("sets.query.hint")}</span>
</label>
@template.search.help(page = page)
