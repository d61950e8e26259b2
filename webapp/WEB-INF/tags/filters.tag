<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The heading, the search and the filters of a list, around the results in its body. --%>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<%@ attribute name="heading" required="true" type="java.lang.Object" %>
<c:set var="query" value="${site.query}"/>
<c:if test="${not empty trail}">
  <v:crumbs path="${path}"/>
</c:if>
<h1>${empty trail ? heading : f:shown(tr.word(trail[trail.size() - 1].name))}</h1>
<c:if test="${not empty introduction}">
  <v:prose of="${introduction}"/>
</c:if>
<nav class="pills" aria-label="${t['filter.subcategories']}">
  <c:forEach var="branch" items="${panel.tree}">
    <c:if test="${branch.next}">
      <a href="${home}${path}${query.with('category', branch.path)}">
        ${f:shown(tr.word(branch.name))}
        <small>${format.number(branch.count)}</small>
      </a>
    </c:if>
  </c:forEach>
</nav>
<form class="browse" action="${home}${path}" autocomplete="off" data-tidy>
  <v:keep names="view"/>
  <div class="toolbar" role="search">
    <v:search label="${t['search.label']}" suggest="published"/>
    <a class="btn opener" href="#filters">${t['filter.heading']}</a>
    <details class="menu">
      <summary class="btn">${t['label.sort']}</summary>
      <div class="padded">
        <v:field name="sort" label="${t['label.sort-by']}" type="select">
          <v:sort-options chosen="${query.get('sort')}"/>
        </v:field>
        <button class="btn btn-primary">${t['label.apply']}</button>
      </div>
    </details>
    <c:if test="${path eq '/'}">
      <a class="btn" href="${home}/${query.with('view', asTable ? 'cards' : 'table')}" rel="nofollow">
        ${t[asTable ? 'list.as-cards' : 'list.as-table']}
      </a>
      <v:exports query="${forExports.with('status', me.staff ? 'published' : '')}"/>
    </c:if>
  </div>
  <v:filter-panel path="${path}"/>
  <div class="listed">
    <v:chips path="${path}"/>
    <v:search-notes/>
    <jsp:doBody/>
  </div>
</form>
<v:quantity-forms path="${path}"/>
