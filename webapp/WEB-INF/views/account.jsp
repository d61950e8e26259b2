<v:page title="${t.your_account}">
  <div class="narrow">
    <h1>${f:h(me.name)}</h1>
    <v:post action="/logout"><p class="hint">${f:h(t.word('role', me.role))}</p><button class="btn">${f:h(t.sign_out)}</button></v:post>
    <h2>${f:h(t.change_your_password)}</h2>
    <v:post action="/account/password">
      <v:field name="current" label="${t.current_password}" type="password" extra="required autocomplete='current-password'"/>
      <v:field name="password" label="${t.new_password}" type="password" hint="${t.at_least_characters}" extra="required autocomplete='new-password'"/>
      <button class="btn btn-primary">${f:h(t.change_password)}</button>
    </v:post>
    <h2>${f:h(t.api_tokens)}</h2>
    <c:if test="${not empty secret}"><div class="note good" role="status">${f:h(t.copy_the_token_now_it_is)}<code class="secret">${f:h(secret)}</code></div></c:if>
    <ul class="downloads">
      <c:forEach var="token" items="${tokens}">
        <li class="download">
          <div><strong>${f:h(empty token.name ? t.unnamed_token : token.name)}</strong><small>${f:h(format.time(token.createdAt))}</small></div>
          <v:post action="/account/tokens/${token.id}/revoke"><button class="btn btn-sm">${f:h(t.revoke)}</button></v:post>
        </li>
      </c:forEach>
    </ul>
    <v:post action="/account/tokens">
      <v:field name="name" label="${t.what_is_the_new_token_for}" extra="required"/>
      <v:field name="proof" label="${t.your_password}" type="password" extra="required autocomplete='current-password'"/>
      <button class="btn">${f:h(t.create_a_token)}</button>
    </v:post>
  </div>
</v:page>
