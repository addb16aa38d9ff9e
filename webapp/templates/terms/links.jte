@import org.sheaf.dc.RdfClass
@import org.sheaf.dc.Term
@param org.sheaf.web.page.Page page
@param String label
@param java.util.List<?> targets
<%-- A row that links to terms of this page, or to classes of other vocabularies. Nothing if there are none. --%>
@if(!targets.isEmpty())
  <dt>${label}</dt>
  <dd><ul class="inline">
    @for(Object target : targets)
      @if(target instanceof Term term)
        <li><a href="#${term.term()}">${term.label(page.language().locale())}</a></li>
      @elseif(target instanceof RdfClass external)
        <li><a href="${external.uri()}">${page.t("terms.external." + external.term())}</a></li>
      @endif
    @endfor
  </ul></dd>
@endif
