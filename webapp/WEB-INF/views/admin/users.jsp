<v:admin title="${t.users}">
  <div class="columns">
    <section class="panel">
      <v:table label="${t.users}">
        <thead><tr><th>${f:h(t.name)}</th><th>${f:h(t.role)}</th><th>${f:h(t.status)}</th></tr></thead>
        <c:forEach var="account" items="${results.items}">
          <tr>
            <td><a href="${root}/admin/users/${account.id}">${f:h(account.name)}</a></td>
            <td>${f:h(t.word('role', account.role))}</td>
            <td><span class="tag ${account.disabled ? '' : 'good'}">${f:h(account.disabled ? t.disabled : t.active)}</span></td>
          </tr>
        </c:forEach>
      </v:table>
      <v:pager of="${results}" path="/admin/users"/>
    </section>
    <v:post action="/admin/users" cssClass="panel">
      <h2>${f:h(t.add_a_user)}</h2>
      <v:field name="name" label="${t.name}" extra="required autocomplete='off'"/>
      <v:field name="password" label="${t.password}" type="password" hint="${t.at_least_characters}" extra="required autocomplete='new-password'"/>
      <v:field name="role" label="${t.role}" type="select" hint="${t.customers_only_read_editors_change_products}"><v:options of="role" chosen="${form.get('role')}"/></v:field>
      <button class="btn btn-primary">${f:h(t.add_a_user)}</button>
    </v:post>
  </div>
</v:admin>
