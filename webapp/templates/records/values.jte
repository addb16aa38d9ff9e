@import org.sheaf.web.records.Value
@param org.sheaf.web.page.Page page
@param java.util.List<Value> values
<%-- The values of one term of a definition list. A long list is folded after its first ones. --%>
!{int shown = values.size() > 20 ? 12 : values.size();}
@for(Value value : values.subList(0, shown))
  <dd>@template.records.value(page = page, value = value)</dd>
@endfor
@if(shown < values.size())
  <dd><details>
    <summary>${page.t("records.more", values.size() - shown)}</summary>
    <ul class="plain">
      @for(Value value : values.subList(shown, values.size()))<li>@template.records.value(page = page, value = value)</li>@endfor
    </ul>
  </details></dd>
@endif
