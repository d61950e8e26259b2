<v:page title="${empty trail ? t['label.products'] : trail[trail.size() - 1].name}">
  <jsp:attribute name="head">
    <v:canonical url="${root}/${site.query.only('category brand page')}" title="${site.title}"/>
  </jsp:attribute>
  <jsp:body>
    <c:choose>
      <c:when test="${bare and me.staff}">
        <h1>${f:h(t['label.your-catalogue-is-empty'])}</h1>
        <v:start/>
      </c:when>
      <c:otherwise>
        <v:filters path="/" heading="${t['label.products']}">
          <c:if test="${empty results.items}">
            <v:nothing path="/"/>
          </c:if>
          <ul class="cards">
            <c:forEach var="listing" items="${results.items}" varStatus="at">
              <c:set var="picture" value="${listing.mainPicture}"/>
              <li>
                <div class="frame">
                  <c:if test="${empty picture}">
                    <v:icon name="picture"/>
                  </c:if>
                  <c:if test="${not empty picture}">
                    <v:picture
                      file="${picture}"
                      largest="800"
                      sizes="(min-width: 900px) 300px, 46vw"
                      alt="${picture.alt}"
                      eager="${at.index lt 4}"
                    />
                  </c:if>
                </div>
                <small>${f:h(listing.product.brand)}</small>
                <h2>
                  <a
                    class="stretched-link"
                    href="${f:h(links.product(listing.product))}"
                  >${f:h(listing.product.name)}</a>
                </h2>
                <v:price of="${listing.product}"/>
                <label class="check compare">
                  <input
                    class="form-check-input"
                    type="checkbox"
                    form="compare"
                    name="id"
                    value="${listing.product.id}"
                    aria-label="${f:h(t.say('compare.named', [listing.product.name]))}"
                  >
                  <span>${f:h(t['compare.heading'])}</span>
                </label>
              </li>
            </c:forEach>
          </ul>
          <v:pager of="${results}" path="/"/>
        </v:filters>
        <c:if test="${not empty results.items}">
          <form id="compare" class="compare-bar" action="${root}/compare">
            <button class="btn">
              ${f:h(t['compare.ticked'])}<span data-ticked></span>
            </button>
          </form>
        </c:if>
      </c:otherwise>
    </c:choose>
  </jsp:body>
</v:page>
