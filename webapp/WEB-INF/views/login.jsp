<v:page title="${t['label.sign-in']}">
  <v:post action="/login" cssClass="narrow">
    <h1>${f:h(t['label.sign-in'])}</h1>
    <c:if test="${lapsed or not empty carried}">
      <p class="note warning" role="alert">
        ${f:h(empty carried ? t['sign-in.lapsed'] : t['sign-in.lapsed-form-kept'])}
      </p>
    </c:if>
    <c:forEach var="field" items="${carried}">
      <v:hidden name="${field.key}" values="${field.value}"/>
    </c:forEach>
    <input type="hidden" name="next" value="${f:h(form.get('next'))}">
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
      <summary>${f:h(t['second-factor.have-one'])}</summary>
      <v:code-field/>
    </details>
    <button class="btn btn-primary w-100">${f:h(t['label.sign-in'])}</button>
  </v:post>
</v:page>
