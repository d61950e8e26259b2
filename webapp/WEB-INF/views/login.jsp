<v:page title="${t['label.sign-in']}">
  <v:post action="/login" cssClass="narrow">
    <h1>${t['label.sign-in']}</h1>
    <c:if test="${lapsed or not empty carried}">
      <p class="note warning" role="alert">${empty carried ? t['sign-in.lapsed'] : t['sign-in.lapsed-form-kept']}</p>
    </c:if>
    <c:if test="${singleSignOn}">
      <p>
        <a
          class="btn w-100"
          href="${root}/login/oidc?next=${f:url(empty carried and not empty form ? form.get('next') : '')}"
          ${f:attribute('target', empty carried ? '' : '_blank')}
        >
          ${t['sign-in.single']}
        </a>
      </p>
    </c:if>
    <c:forEach var="field" items="${carried}">
      <v:hidden name="${field.key}" values="${field.value}"/>
    </c:forEach>
    <input type="hidden" name="next" value="${form.get('next')}">
    <v:field
      name="name"
      label="${t['label.name']}"
      extra="required autofocus autocomplete='username' autocapitalize='none'"
    />
    <v:field
      name="password"
      label="${t['label.password']}"
      type="password"
      extra="required autocomplete='current-password'"
    />
    <details class="field"${empty faults.code ? '' : ' open'}>
      <summary>${t['second-factor.have-one']}</summary>
      <v:code-field/>
    </details>
    <button class="btn btn-primary w-100">${t['label.sign-in']}</button>
    <p class="hint mt-3"><a href="${home}/login/forgot" rel="nofollow">${t['password-link.forgot']}</a></p>
    <%-- The provider opens in a new tab, and this one keeps what was typed. --%>
    <c:if test="${singleSignOn and not empty carried}">
      <button class="btn w-100 mt-3" formaction="${links.page(f:local(form.get('next')))}" formnovalidate>
        ${t['sign-in.continue-after-single']}
      </button>
    </c:if>
  </v:post>
</v:page>
