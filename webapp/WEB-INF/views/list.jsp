<v:page title="${empty trail ? t['label.products'] : tr.word(trail[trail.size() - 1].name).text}">
  <jsp:attribute name="head">
    <v:unindexed/>
    <c:choose>
      <c:when test="${not empty categoryPath}">
        <v:canonical category="${categoryPath}" path="${site.query.only('brand page')}" title="${tr.path(categoryPath).text}"/>
        <v:summary/>
        <c:if test="${not empty categoryPicture}">
          <meta property="og:image" content="${links.absolute(links.sized(categoryPicture, 1200))}">
        </c:if>
      </c:when>
      <c:otherwise>
        <c:set var="narrowed" value="${site.query.only('category brand page')}"/>
        <v:canonical path="${empty narrowed and not isFrontPage ? '/products' : '/' += narrowed}" title="${site.title}"/>
      </c:otherwise>
    </c:choose>
  </jsp:attribute>
  <jsp:body>
    <c:choose>
      <c:when test="${bare and me.staff}">
        <h1>${t['label.your-catalogue-is-empty']}</h1>
        <v:start/>
      </c:when>
      <c:otherwise>
        <v:enquiry-form/>
        <v:filters path="/" heading="${t['label.products']}">
          <c:choose>
            <c:when test="${empty results.items}">
              <v:nothing path="/"/>
            </c:when>
            <c:when test="${asTable}">
              <v:result-table items="${results.items}"/>
            </c:when>
            <c:otherwise>
              <ul class="cards">
                <c:forEach var="listing" items="${results.items}" varStatus="at">
                  <v:card of="${listing}" heading="h2" eager="${at.index lt 4}">
                    <label class="check compare">
                      <v:compare-tick of="${listing}"/>
                      <span>${t['compare.heading']}</span>
                    </label>
                    <v:enquire of="${listing.target}"/>
                  </v:card>
                </c:forEach>
              </ul>
            </c:otherwise>
          </c:choose>
          <v:pager of="${results}" path="/"/>
        </v:filters>
        <c:if test="${not empty results.items}">
          <form id="compare" class="compare-bar" action="${home}/compare">
            <button class="btn">
              ${t['compare.ticked']}<span data-ticked></span>
            </button>
            <button class="btn" type="reset">${t['compare.clear']}</button>
          </form>
        </c:if>
      </c:otherwise>
    </c:choose>
  </jsp:body>
</v:page>
