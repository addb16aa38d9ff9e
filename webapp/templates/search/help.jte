@param org.sheaf.web.page.Page page
<details class="syntax small">
  <summary>${page.t("search.help")}</summary>
  <dl class="facts card">
    @for(String topic : java.util.List.of("words", "phrase", "or", "not", "wildcard", "field", "years", "filters", "identifier"))
      <dt><code>${page.t("search.help." + topic + ".example")}</code></dt>
      <dd>${page.t("search.help." + topic)}@if(topic.equals("field")) <a href="${page.url("/terms")}">${page.t("search.help.terms")}</a>@endif</dd>
    @endfor
  </dl>
</details>
