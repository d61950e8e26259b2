<v:page title="${t['label.gallery']}">
  <jsp:attribute name="head">
    <v:unindexed/>
    <v:canonical path="/gallery${site.query.only('category brand page')}" title="${t['label.gallery']}"/>
  </jsp:attribute>
  <jsp:body>
    <v:filters path="/gallery" heading="${t['label.gallery']}">
      <c:if test="${empty results.items}">
        <v:nothing path="/gallery"/>
      </c:if>
      <ul class="cards mosaic">
        <c:forEach var="item" items="${results.items}" varStatus="at">
          <c:set var="name" value="${tr.name(item.product)}"/>
          <c:set var="alt" value="${tr.alt(item.file)}"/>
          <li>
            <div class="frame">
              <v:picture
                file="${item.file}"
                largest="800"
                sizes="(min-width: 900px) 300px, 46vw"
                described="${alt}"
                eager="${at.index lt 4}"
              />
            </div>
            <a class="stretched-link" href="${links.product(item.product)}">${f:shown(name)}</a>
            <a
              class="enlarge"
              href="${links.large(item.file)}"
              data-lightbox="${empty alt.text ? name : alt}"
              aria-label="${t.say('label.enlarge-named', [name])}"
            >
              <v:icon name="zoom"/>
            </a>
          </li>
        </c:forEach>
      </ul>
      <v:pager of="${results}" path="/gallery"/>
    </v:filters>
    <v:lightbox/>
  </jsp:body>
</v:page>
