@import org.sheaf.web.access.UserPages
@param org.sheaf.web.page.Page page
@param UserPages.Listing model
!{UserPages.Refused user = model.form("add");}
!{UserPages.Refused key = model.form("token");}
@template.layout(page = page, title = page.t("access.users"), head = @`<link rel="stylesheet" href="${page.url("/assets/access.css")}">`, content = @`
  <h1>${page.t("access.users")}</h1>
  @if(model.done() != null)<p class="notice good" role="status">${page.t("access.done." + model.done())}</p>@endif
  @template.parts.problem(page = page, sentence = model.refused() == null ? null : model.refused().sentence())
  @if(model.issued() != null)
    <div class="notice good" role="status">
      <p>${page.t("access.token.issued", model.issued().name())}</p>
      <input class="secret" id="token" readonly value="${model.issued().token()}" aria-label="${page.t("access.token")}">
    </div>
  @endif

  <section class="card">
    <h2>${page.t("access.accounts")}</h2>
    @if(model.accounts().isEmpty())
      <p class="muted">${page.t("access.accounts.none")}</p>
    @else
      <table class="stack holders">
        <thead><tr><th>${page.t("access.name")}</th><th>${page.t("access.role")}</th><th>${page.t("access.account.created")}</th><th>${page.t("access.last-sign-in")}</th><td></td></tr></thead>
        <tbody>
        @for(var account : model.accounts())
          <tr>
            <th scope="row" class="break">${account.name()}</th>
            <td>@template.access.badge(page = page, role = account.role())</td>
            <td class="wide" data-label="${page.t("access.account.created")}">@template.parts.time(page = page, time = account.created())</td>
            <td class="wide" data-label="${page.t("access.last-sign-in")}">@template.parts.time(page = page, time = account.lastSignIn())</td>
            <td class="number"><a class="button small" href="${page.url(UserPages.route(account))}">${page.t("access.edit")}<span class="unseen"> ${account.name()}</span></a></td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
    <details class="adding" open="${model.accounts().isEmpty() || !user.sentence().isEmpty()}">
      <summary>${page.t("access.accounts.add")}</summary>
      <form method="post" action="${page.url("/admin/users")}">
        @template.parts.csrf(page = page)
        <input type="hidden" name="do" value="add">
        <label class="field"><span>${page.t("access.name")}</span>
          <input name="name" value="${user.name()}" required autocomplete="off" autocapitalize="none" spellcheck="false">
        </label>
        @template.access.newPassword(page = page, label = page.t("access.password"))
        @template.access.roles(page = page, admin = user.role().equals("admin"))
        <button class="primary">${page.t("access.add")}</button>
      </form>
    </details>
  </section>

  <section class="card">
    <h2>${page.t("access.tokens")}</h2>
    <p class="muted">${page.t("access.tokens.about")} <code>Authorization: Bearer …</code></p>
    @if(!model.tokens().isEmpty())
      <table class="stack holders">
        <thead><tr><th>${page.t("access.token.name")}</th><th>${page.t("access.role")}</th><th>${page.t("access.token.created")}</th><th>${page.t("access.last-used")}</th><td></td></tr></thead>
        <tbody>
        @for(var token : model.tokens())
          <tr>
            <th scope="row" class="break">${token.name()}</th>
            <td>@template.access.badge(page = page, role = token.role())</td>
            <td class="wide break" data-label="${page.t("access.token.created")}">@template.parts.time(page = page, time = token.created()) <span class="muted">(${token.createdBy()})</span></td>
            <td class="wide" data-label="${page.t("access.last-used")}">@template.parts.time(page = page, time = token.lastUsed())</td>
            <td class="number">
              <form class="inline" method="post" action="${page.url("/admin/users")}">
                @template.parts.csrf(page = page)
                <input type="hidden" name="name" value="${token.name()}">
                <button class="small danger" name="do" value="revoke">${page.t("access.token.revoke")}<span class="unseen"> ${token.name()}</span></button>
              </form>
            </td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
    <details class="adding" open="${!key.sentence().isEmpty()}">
      <summary>${page.t("access.tokens.add")}</summary>
      <form method="post" action="${page.url("/admin/users")}">
        @template.parts.csrf(page = page)
        <input type="hidden" name="do" value="token">
        <label class="field"><span>${page.t("access.token.name")}</span>
          <input name="name" value="${key.name()}" required autocomplete="off">
          <span class="hint">${page.t("access.token.name.hint")}</span>
        </label>
        @template.access.roles(page = page, admin = key.role().equals("admin"))
        <button class="primary">${page.t("access.create")}</button>
      </form>
    </details>
  </section>
`)
