@import org.sheaf.admin.SourceView
@import org.sheaf.web.admin.SourceFields
@import org.sheaf.web.page.Page
@param Page page
@param SourceFields fields
@param SourceView stored = null
@param boolean unfolded = false
<details open="${unfolded || fields.hasAdvanced() || (stored != null && !stored.secretParameters().isEmpty())}">
  <summary>${page.t("admin.advanced")}</summary>
  <div class="row">
    @template.admin.field(page = page, name = "username", value = fields.username())
    @template.admin.field(page = page, name = "password", value = fields.password(), type = "password")
  </div>
  @template.admin.field(page = page, name = "headers", value = fields.headers(), type = "lines")
  @if(stored != null && !stored.headers().isEmpty())
    <label class="choice field"><input type="checkbox" name="forget" value="headers" checked="${fields.forget().contains("headers")}">${page.t("admin.forget.headers", String.join(", ", stored.headers()))}</label>
  @endif
  @template.admin.field(page = page, name = "secretParameters", value = fields.secretParameters())
  @if(stored != null && !stored.secretParameters().isEmpty())
    <label class="choice field"><input type="checkbox" name="forget" value="parameters" checked="${fields.forget().contains("parameters")}">${page.t("admin.forget.parameters", String.join(", ", stored.secretParameters()))}</label>
  @endif
  @template.admin.field(page = page, name = "trustAnchor", value = fields.trustAnchor(), type = "lines")
  @if(stored != null && stored.hasTrustAnchor())
    <label class="choice field"><input type="checkbox" name="forget" value="trustAnchor" checked="${fields.forget().contains("trustAnchor")}">${page.t("admin.forget.anchor")}</label>
  @endif
  <div class="row">
    @template.admin.field(page = page, name = "encoding", value = fields.encoding())
    @template.admin.field(page = page, name = "delay", value = fields.delay())
    @template.admin.field(page = page, name = "fullEvery", value = fields.fullEvery())
  </div>
</details>
