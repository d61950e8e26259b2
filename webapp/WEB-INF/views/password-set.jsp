<v:page title="${t['password-link.set']}">
  <v:post action="/login/password" cssClass="narrow">
    <h1>${t['password-link.set']}</h1>
    <input type="hidden" name="link" value="${link}">
    <v:field name="name" label="${t['label.name']}" value="${account.name}" extra="readonly autocomplete='username'"/>
    <v:field
        name="password"
        label="${t['label.new-password']}"
        type="password"
        hint="${t['password.hint']}"
        extra="required autocomplete='new-password'"
    />
    <button class="btn btn-primary w-100">${t['label.save']}</button>
  </v:post>
</v:page>
