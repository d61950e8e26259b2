<c:set var="heading" value="${status eq 404 ? t.not_found : status eq 410 ? t.no_longer_available : status eq 401 or status eq 403 ? t.not_allowed : t.that_did_not_work}"/>
<v:page title="${heading}">
  <div class="nothing">
    <h1>${f:h(heading)}</h1>
    <p>${f:h(status eq 401 ? t.sign_in_lapsed : problem.reason)}</p>
    <div class="buttons">
      <a class="btn btn-primary" href="${root}/">${f:h(t.browse_the_products)}</a>
      <c:if test="${not me.signedIn and (status eq 404 or status eq 401)}"><a class="btn" href="${root}${f:h(status eq 404 ? site.signInPath : '/login')}" rel="nofollow">${f:h(t.sign_in)}</a></c:if>
    </div>
  </div>
</v:page>
