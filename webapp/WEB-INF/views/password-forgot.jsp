<v:page title="${t['password-link.forgot']}">
  <v:post action="/login/forgot" cssClass="narrow">
    <h1>${t['password-link.forgot']}</h1>
    <p>${t[site.mailsLinks ? 'password-link.forgot-hint' : 'password-link.ask-admin']}</p>
    <c:if test="${site.mailsLinks}">
      <v:field name="email" label="${t['enquiry.email']}" type="email" extra="required autocomplete='email'"/>
      <button class="btn btn-primary w-100">${t['password-link.request']}</button>
    </c:if>
  </v:post>
</v:page>
