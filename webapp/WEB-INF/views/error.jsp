<c:set
  var="heading"
  value="${status eq 404 ? t['label.not-found'] : status eq 410 ? t['label.no-longer-available'] : status eq 401 or status eq 403 ? t['label.not-allowed'] : t['label.that-did-not-work']}"
/>
<v:page title="${heading}">
  <div class="nothing">
    <h1>${heading}</h1>
    <p>${status eq 401 ? t['sign-in.lapsed'] : problem.reason}</p>
    <div class="buttons">
      <a class="btn btn-primary" href="${home}/products">${t['label.browse-the-products']}</a>
      <c:if test="${not me.signedIn and (status eq 404 or status eq 401)}">
        <a class="btn" href="${home}${status eq 404 ? site.signInPath : '/login'}" rel="nofollow">
          ${t['label.sign-in']}
        </a>
      </c:if>
    </div>
  </div>
</v:page>
