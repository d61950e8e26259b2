<v:admin title="${account.name}">
  <v:post action="/admin/users/${account.id}" guarded="true" cssClass="panel">
    <v:opened names="role disabled" stored="${stored}"/>
    <v:field name="role" label="${t.role}" type="select"><v:options of="role" chosen="${form.get('role')}"/></v:field>
    <v:field name="password" label="${t.new_password}" type="password" hint="${t.leave_it_empty_to_keep_the}" extra="autocomplete='new-password'"/>
    <v:check name="disabled" label="${t.disabled_cannot_sign_in_or_use}" checked="${form.flag('disabled')}"/>
    <div class="buttons">
      <button class="btn btn-primary">${f:h(t.save)}</button>
      <button class="btn danger" name="action" value="remove" data-confirm="${f:h(t.remove_this_user_and_their_tokens)}">${f:h(t.remove)}</button>
    </div>
  </v:post>
</v:admin>
