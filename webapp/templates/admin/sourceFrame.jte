@import org.sheaf.admin.SourceView
@import org.sheaf.web.page.Page
@param Page page
@param SourceView source
@param String tab
@param gg.jte.Content content
!{String base = "/admin/sources/" + source.name();}
!{boolean busy = source.state() == SourceView.State.RUNNING || source.state() == SourceView.State.QUEUED;}
@template.admin.frame(page = page, title = source.name() + " · " + page.t("admin.tab." + tab), content = @`
  <div class="heading" id="source-heading" data-live="${busy ? 1 : 10}">
    <h1 class="break">${source.name()} @template.admin.state(page = page, state = source.state(), isPrivate = source.isPrivate())</h1>
    @if(page.isAdmin())
      <div class="actions">
        @if(busy)
          @template.parts.post(page = page, route = base + "/stop", text = page.t("admin.stop"), look = "danger")
        @else
          @template.parts.post(page = page, route = base + "/run", text = page.t("admin.run"), look = "primary")
          @template.parts.post(page = page, route = base + "/run-full", text = page.t("admin.run-full"))
        @endif
        @template.parts.post(page = page, route = base + (source.paused() ? "/resume" : "/pause"), text = page.t(source.paused() ? "admin.resume" : "admin.pause"))
      </div>
    @endif
  </div>
  <nav class="tabs" aria-label="${source.name()}">
    @for(String each : java.util.List.of("overview", "runs", "records", "rejected", "quality", "rules", "edit"))
      @if(page.isAdmin() || !each.equals("edit"))
        @template.parts.tab(href = page.url(each.equals("overview") ? base : base + "/" + each), current = each.equals(tab),
            text = page.t("admin.tab." + each) + (each.equals("rejected") && source.rejected() > 0 ? " (" + page.number(source.rejected()) + ")" : ""))
      @endif
    @endfor
  </nav>
  ${content}
`)
