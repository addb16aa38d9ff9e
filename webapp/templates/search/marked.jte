@param java.util.List<org.sheaf.search.Results.Part> parts
@for(var part : parts)@if(part.match())<mark>${part.text()}</mark>@else${part.text()}@endif@endfor