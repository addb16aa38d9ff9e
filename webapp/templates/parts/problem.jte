@param org.sheaf.web.page.Page page
@param String sentence
@if(sentence != null)<p class="notice bad" role="alert">${page.sentence(sentence)}</p>@endif
