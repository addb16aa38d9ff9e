@import org.sheaf.web.admin.ScheduleWords
@import org.sheaf.web.page.Page
@param Page page
@param ScheduleWords model
@if(model.problem() != null)
  <p class="notice bad">${page.sentence(model.problem())}</p>
@else
  <p class="notice info"><strong>${model.words()}</strong>@if(!model.next().isEmpty())<span class="hint">${page.t("admin.schedule.next")}</span>@for(String time : model.next())<span class="next-time">${time}</span>@endfor@endif</p>
@endif
