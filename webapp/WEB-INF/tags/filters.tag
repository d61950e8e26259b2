<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" %>
<%@ attribute name="heading" required="true" %>
<c:set var="query" value="${site.query}"/>
<c:if test="${not empty trail}">
  <v:crumbs path="${path}"/>
</c:if>
<h1>${f:h(empty trail ? heading : trail[trail.size() - 1].name)}</h1>
<c:if test="${not empty categories}">
  <nav class="pills" aria-label="${f:h(t['label.categories'])}">
    <c:forEach var="facet" items="${categories}">
      <a href="${root}${path}${f:h(query.with('category', facet.value))}">
        ${f:h(facet.name)}
        <small>${f:h(format.number(facet.count))}</small>
      </a>
    </c:forEach>
  </nav>
</c:if>
<form class="toolbar" action="${root}${path}" role="search">
  <v:keep names="brand category"/>
  <v:search label="${t['label.search-name-sku-or-brand']}"/>
  <c:if test="${not empty brands}">
    <details class="menu">
      <summary class="btn">${f:h(t['label.brand'])}</summary>
      <div>
        <c:forEach var="facet" items="${brands}">
          <a href="${root}${path}${f:h(query.with('brand', facet.value))}">
            ${f:h(facet.name)}
            <small>${f:h(format.number(facet.count))}</small>
          </a>
        </c:forEach>
      </div>
    </details>
  </c:if>
  <details class="menu">
    <summary class="btn">${f:h(t['label.price'])}</summary>
    <div class="padded">
      <v:field name="minPrice" label="${t['label.from']}" value="${query.get('minPrice')}" extra="inputmode='decimal'"/>
      <v:field
        name="maxPrice"
        label="${t['label.up-to']}"
        value="${query.get('maxPrice')}"
        extra="inputmode='decimal'"
      />
      <button class="btn btn-primary">${f:h(t['label.apply'])}</button>
    </div>
  </details>
  <details class="menu">
    <summary class="btn">${f:h(t['label.sort'])}</summary>
    <div class="padded">
      <v:field name="sort" label="${t['label.sort-by']}" type="select">
        <v:sort-options chosen="${query.get('sort')}"/>
      </v:field>
      <button class="btn btn-primary">${f:h(t['label.apply'])}</button>
    </div>
  </details>
  <c:if test="${path eq '/'}">
    <v:exports query="${query.with('status', me.staff ? 'published' : '')}"/>
  </c:if>
</form>
<div class="chips">
  <span role="status">
    ${f:h(results.total eq 1 ? t['catalogue.results.one'] : t.say('catalogue.results.many', [format.number(results.total)]))}
  </span>
  <c:forTokens var="name" items="q category brand minPrice maxPrice" delims=" ">
    <c:if test="${not empty query.get(name)}">
      <a href="${root}${path}${f:h(query.with(name, ''))}">
        <span
          class="visually-hidden"
        >${f:h(t['label.remove-the-filter'])}
        </span>${name eq 'minPrice' ? '≥ ' : name eq 'maxPrice' ? '≤ ' : ''}${f:h(query.get(name))}
        <v:icon name="close"/>
      </a>
    </c:if>
  </c:forTokens>
</div>
