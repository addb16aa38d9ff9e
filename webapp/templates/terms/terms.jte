@import org.sheaf.dc.Bound
@import org.sheaf.dc.DcmiClass
@import org.sheaf.dc.Property
@import org.sheaf.dc.Term
@import org.sheaf.web.terms.TermsPage
@param org.sheaf.web.page.Page page
@param TermsPage model
!{var locale = page.language().locale();}
@template.layout(page = page, title = page.t("terms.title"), head = @`<link rel="stylesheet" href="${page.url("/assets/records.css")}">`, content = @`
  <h1>${page.t("terms.title")}</h1>
  <p class="medium muted">${page.t("terms.intro")}</p>
  <nav id="index" class="card" aria-label="${page.t("terms.index")}">
    @for(TermsPage.Section section : model.sections())
      <h2><a href="#${section.name()}">${page.t("terms." + section.name())}</a></h2>
      <ul class="index">
        @for(Term term : section.terms())<li><a href="#${term.term()}">${term.label(locale)}</a></li>@endfor
      </ul>
    @endfor
  </nav>
  @for(TermsPage.Section section : model.sections())
    <section id="${section.name()}" class="terms">
      <div class="heading"><h2>${page.t("terms." + section.name())}</h2><a class="small" href="#index">↑ ${page.t("terms.index")}</a></div>
      <div class="card">
        @for(Term term : section.terms())
          <article id="${term.term()}" class="term">
            <div>
              <h3><a href="#${term.term()}">${term.label(locale)}</a></h3>
              <p class="muted"><span lang="${model.other().tag()}">${term.label(model.other().locale())}</span></p>
            </div>
            <div>
              <p>${term.definition(locale)}</p>
              <dl class="facts small">
                <dt>URI</dt>
                <dd><code>${term.uri()}</code></dd>
                @if(term instanceof Property property)
                  @if(property.isElement())
                    <dt>${page.t("terms.element-uri")}</dt>
                    <dd><code>${property.elementUri().orElseThrow()}</code></dd>
                  @endif
                  @template.terms.links(page = page, label = page.t("terms.parent"), targets = property.parent().stream().toList())
                  @template.terms.links(page = page, label = page.t("terms.children"), targets = property.children())
                  @template.terms.links(page = page, label = page.t("terms.inverse"), targets = property.inverse().stream().toList())
                  @for(Bound domain : property.domain().stream().toList())
                    @template.terms.links(page = page, label = domain.strict() ? page.t("terms.domain") : page.t("terms.domain-includes"), targets = domain.classes())
                  @endfor
                  @for(Bound range : property.range().stream().toList())
                    @template.terms.links(page = page, label = range.strict() ? page.t("terms.range") : page.t("terms.range-includes"), targets = range.classes())
                  @endfor
                  @if(property.element().isEmpty())
                    <dt><code>oai_dc</code></dt>
                    <dd>${page.t("terms.no-element")}</dd>
                  @endif
                @elseif(term instanceof DcmiClass kind)
                  @template.terms.links(page = page, label = page.t("terms.superclass"), targets = kind.parent().stream().toList())
                  @template.terms.links(page = page, label = page.t("terms.subclasses"), targets = kind.children())
                  @template.terms.links(page = page, label = page.t("terms.ranging"), targets = TermsPage.ranging(kind))
                @endif
              </dl>
            </div>
          </article>
        @endfor
      </div>
    </section>
  @endfor
`)
