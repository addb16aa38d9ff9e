@import org.sheaf.web.admin.ScheduleWords
@import org.sheaf.web.admin.SourceFields
@import org.sheaf.web.page.Page
@param Page page
@param SourceFields fields
!{boolean preset = ScheduleWords.PRESETS.contains(fields.schedule());}
<div data-schedule="${page.url("/admin/schedule")}">
  <div class="row">
    <label class="field"><span>${page.t("admin.schedule")}</span>
      <select name="preset">
        @for(String each : ScheduleWords.PRESETS)<option value="${each}" selected="${each.equals(fields.schedule())}">${ScheduleWords.words(page, each)}</option>@endfor
        <option value="" selected="${!preset}">${page.t("admin.schedule.other")}</option>
      </select>
    </label>
    <label class="field"><span>${page.t("admin.timezone")}</span><input name="timezone" value="${fields.timezone()}" list="zones" spellcheck="false" required></label>
  </div>
  <datalist id="zones">
    @for(String zone : new java.util.TreeSet<>(java.time.ZoneId.getAvailableZoneIds()))@if(zone.matches("UTC|(Africa|America|Asia|Australia|Europe|Pacific)/.*"))<option value="${zone}"></option>@endif@endfor
  </datalist>
  <div data-custom>@template.admin.field(page = page, name = "schedule", value = preset ? "" : fields.schedule())</div>
  <div data-words aria-live="polite">@template.admin.scheduleWords(page = page, model = ScheduleWords.of(page, fields.schedule(), fields.timezone()))</div>
</div>
