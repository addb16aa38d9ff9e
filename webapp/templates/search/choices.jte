@param org.sheaf.web.page.Page page
@param java.util.List<org.sheaf.web.search.SearchView.Choice> choices
<ul>
  @for(var choice : choices)
    <li><a rel="nofollow" href="${page.url(choice.route())}">${choice.label()}</a> <span class="muted number">${page.number(choice.count())}</span></li>
  @endfor
</ul>
