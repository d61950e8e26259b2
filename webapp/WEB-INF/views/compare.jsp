<v:page title="${t['compare.heading']}">
  <h1 id="comparison">${t['compare.heading']}</h1>
  <c:if test="${tooMany}">
    <p class="note warning">${t.say('compare.too-many', [limit])}</p>
  </c:if>
  <c:if test="${empty listings}">
    <p>${t.say('compare.empty', [limit])}</p>
  </c:if>
  <c:if test="${not empty listings}">
    <v:comparison/>
  </c:if>
  <c:if test="${listings.size() lt limit}">
    <form class="toolbar" action="${home}/compare" role="search">
      <c:forEach var="listing" items="${listings}">
        <input type="hidden" name="id" value="${listing.product.id}">
      </c:forEach>
      <v:search label="${t['compare.add']}"/>
    </form>
    <c:if test="${empty offered and not empty site.query.get('q')}">
      <p>${t['label.nothing-here']}</p>
    </c:if>
    <ul class="offered">
      <c:forEach var="listing" items="${offered}">
        <li>
          <a
            href="${home}/compare${site.query.with('q', '')}&amp;id=${listing.product.id}"
            rel="nofollow"
          ><v:thumb file="${listing.mainPicture}"/>${f:shown(tr.name(listing.product))}</a>
        </li>
      </c:forEach>
    </ul>
  </c:if>
</v:page>
