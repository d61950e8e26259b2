<v:admin title="${t['label.users']}">
  <div class="columns">
    <section class="panel">
      <v:table label="${t['label.users']}">
        <thead>
          <tr>
            <th>${t['label.name']}</th>
            <th>${t['label.role']}</th>
            <th>${t['group.heading']}</th>
            <th>${t['label.status']}</th>
          </tr>
        </thead>
        <c:forEach var="account" items="${results.items}">
          <tr>
            <td>
              <a href="${root}/admin/users/${account.id}">${account.name}</a>
            </td>
            <td>${t.word('role', account.role)}</td>
            <td>${account.groups.text}</td>
            <td>
              <span class="tag ${account.disabled ? '' : 'good'}">
                ${account.disabled ? t['label.disabled'] : t['label.active']}
              </span>
              <c:if test="${account.external or account.secondFactor}">
                <span class="tag">${t[account.external ? 'sign-in.single' : 'second-factor.heading']}</span>
              </c:if>
            </td>
          </tr>
        </c:forEach>
      </v:table>
      <v:pager of="${results}" path="/admin/users"/>
    </section>
    <div>
      <v:post action="/admin/users" cssClass="panel">
        <h2>${t['label.add-a-user']}</h2>
        <v:field name="name" label="${t['label.name']}" extra="required autocomplete='off'"/>
        <v:field
          name="password"
          label="${t['label.password']}"
          type="password"
          hint="${t[site.mailsLinks ? 'password-link.invite-hint' : 'password.hint']}"
            extra="${site.mailsLinks ? '' : 'required'} autocomplete='new-password'"
        />
        <v:field name="role" label="${t['label.role']}" type="select" hint="${t['user.role.hint']}">
          <v:options of="role" chosen="${form.get('role')}"/>
        </v:field>
        <v:field name="email" label="${t['user.email']}" type="email" extra="autocomplete='off'"/>
        <v:field name="groups" label="${t['group.heading']}" hint="${t['user.groups.hint']}"/>
        <button class="btn btn-primary">${t['label.add-a-user']}</button>
      </v:post>
      <v:post action="/admin/users/rule" cssClass="panel">
        <h2>${t['second-factor.heading']}</h2>
        <v:check name="requireSecondFactor" label="${t['second-factor.require']}" checked="${required}"/>
        <button class="btn">${t['label.save']}</button>
      </v:post>
    </div>
  </div>
</v:admin>
