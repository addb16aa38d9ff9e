@import org.sheaf.web.page.Page
@param Page page
@param String name
@param String value
@param String type = "text"
@param boolean required = false
<label class="field">
  <span>${page.t("admin.field." + name)}</span>
  @if(type.equals("lines"))
    <textarea name="${name}" rows="3" spellcheck="false">${value}</textarea>
  @else
    <input type="${type}" name="${name}" value="${value}" required="${required}" spellcheck="false" autocapitalize="none" autocomplete="${type.equals("password") ? "new-password" : "off"}">
  @endif
  <span class="hint">${page.t("admin.hint." + name)}</span>
</label>
