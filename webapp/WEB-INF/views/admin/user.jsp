<v:admin title="${account.name}">
  <v:post action="/admin/users/${account.id}" guarded="true" cssClass="panel">
    <v:opened names="role disabled email groups" stored="${stored}"/>
    <v:field name="role" label="${t['label.role']}" type="select">
      <v:options of="role" chosen="${form.get('role')}"/>
    </v:field>
    <v:field name="email" label="${t['user.email']}" type="email" extra="autocomplete='off'"/>
    <v:field name="groups" label="${t['group.heading']}" hint="${t['user.groups.hint']}"/>
    <c:if test="${account.external}">
      <p class="hint">${t['user.external']}</p>
    </c:if>
    <c:if test="${not account.external}">
      <v:field
        name="password"
        label="${t['label.new-password']}"
        type="password"
        hint="${t['password.keep-hint']}"
        extra="autocomplete='new-password'"
      />
    </c:if>
    <c:if test="${account.secondFactor and account.id ne me.id}">
      <v:check
        name="resetSecondFactor"
        label="${t['second-factor.reset']}"
        checked="${form.flag('resetSecondFactor')}"
      />
    </c:if>
    <v:check name="disabled" label="${t['user.disabled.label']}" checked="${form.flag('disabled')}"/>
    <div class="buttons">
      <button class="btn btn-primary">${t['label.save']}</button>
      <button class="btn danger" name="action" value="remove" data-confirm="${t['user.remove-question']}">
        ${t['label.remove']}
      </button>
    </div>
  </v:post>
  <c:if test="${site.mailsLinks and not empty account.email and not account.external and not account.disabled}">
    <v:post action="/admin/users/${account.id}/invite">
      <button class="btn">${t['password-link.invite']}</button>
    </v:post>
  </c:if>
</v:admin>
