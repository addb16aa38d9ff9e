@import org.sheaf.dc.Property
@import org.sheaf.normalise.SourceRules
@import org.sheaf.web.admin.RulePages
@import org.sheaf.web.page.Page
@param Page page
@param RulePages.Model model
@template.admin.sourceFrame(page = page, source = model.source(), tab = "rules", content = @`
  @template.parts.problem(page = page, sentence = model.problem())
  @if(model.result() != null)@template.admin.ruleResult(page = page, result = model.result(), saved = model.saved())@endif
  <form method="post" action="${page.url("/admin/sources/" + model.source().name() + "/rules")}">
    @template.parts.csrf(page = page)
    <fieldset disabled="${!page.isAdmin()}">
      <section class="card">
        <h2>${page.t("admin.rules.own")}</h2>
        <p class="hint">${page.t("admin.rules.help")}</p>
        @for(int i = 0; i < model.rows().size(); i++)
          !{RulePages.Row row = model.rows().get(i);}
          <div class="rule">
            <select name="kind" aria-label="${page.t("admin.rules.kind")}">
              @for(RulePages.Kind kind : RulePages.Kind.values())<option value="${kind}" selected="${kind == row.kind()}">${page.label("admin.rule", kind)}</option>@endfor
            </select>
            <select name="property" aria-label="${page.t("admin.rules.property")}">
              <option value="">${page.t("admin.rules.property")}…</option>
              @for(Property property : Property.values())<option value="${property.term()}" selected="${property.term().equals(row.property())}">${property.label(page.language().locale())}</option>@endfor
            </select>
            <input name="value" value="${row.value()}" placeholder="${page.t("admin.rules.value")}" aria-label="${page.t("admin.rules.value")}">
            <input name="replacement" value="${row.replacement()}" placeholder="${page.t("admin.rules.replacement")}" aria-label="${page.t("admin.rules.replacement")}">
            @if(i + 1 < model.rows().size())<label class="choice small"><input type="checkbox" name="remove" value="${i}">${page.t("common.remove")}</label>@endif
          </div>
        @endfor
        <p><button type="button" class="small" data-add-rule hidden>${page.t("admin.rules.more")}</button></p>
        <details open="${model.rules().xslt() != null}">
          <summary>${page.t("admin.field.xslt")}</summary>
          @template.admin.field(page = page, name = "xslt", value = model.rules().xslt(), type = "lines")
        </details>
      </section>
      <section class="card">
        <h2>${page.t("admin.rules.standard")}</h2>
        @for(SourceRules.Step step : SourceRules.Step.values())
          <label class="choice"><input type="checkbox" name="on" value="${step}" checked="${model.isOn(step)}">${page.label("admin.step", step)}</label>
        @endfor
        <label class="field order"><span>${page.t("admin.rules.order")}</span>
          <select name="dateOrder">
            <option value="">${page.t("admin.rules.order.none")}</option>
            <option value="dmy" selected="${"dmy".equalsIgnoreCase(model.rules().dateOrder())}">${page.t("admin.rules.order.dmy")}</option>
            <option value="mdy" selected="${"mdy".equalsIgnoreCase(model.rules().dateOrder())}">${page.t("admin.rules.order.mdy")}</option>
          </select>
        </label>
      </section>
      @if(page.isAdmin())
        <div class="actions">
          <button name="do" value="preview">${page.t("admin.rules.preview")}</button>
          <button class="primary" name="do" value="save">${page.t("admin.rules.save")}</button>
        </div>
      @endif
    </fieldset>
  </form>
`)
