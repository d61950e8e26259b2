<v:admin title="${account.name}">
  <v:post action="/admin/users/${account.id}" guarded="true" cssClass="panel">
    <v:opened names="role disabled" stored="${stored}"/>
    <v:field name="role" label="${t['label.role']}" type="select">
      <v:options of="role" chosen="${form.get('role')}"/>
    </v:field>
    <v:field
      name="password"
      label="${t['label.new-password']}"
      type="password"
      hint="${t['password.keep-hint']}"
      extra="autocomplete='new-password'"
    />
    <v:check name="disabled" label="${t['user.disabled.label']}" checked="${form.flag('disabled')}"/>
    <div class="buttons">
      <button class="btn btn-primary">${f:h(t['label.save'])}</button>
      <button class="btn danger" name="action" value="remove" data-confirm="${f:h(t['user.remove-question'])}">
        ${f:h(t['label.remove'])}
      </button>
    </div>
  </v:post>
</v:admin>
