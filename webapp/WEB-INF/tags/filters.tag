<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The heading, the search and the filters of a list, around the results in its body. --%>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<%@ attribute name="heading" required="true" type="java.lang.Object" %>
<c:set var="query" value="${site.query}"/>
<v:list-head path="${path}" heading="${heading}"/>
<form class="browse" action="${home}${path}" autocomplete="off" data-tidy="${links.list(path, '')}">
  <v:keep names="view"/>
  <div class="toolbar">
    <%-- The header's search starts anew, and this one keeps the filters. --%>
    <c:choose>
      <c:when test="${path ne '/' or panel.narrowed}">
        <v:search label="${t['search.within']}"/>
      </c:when>
      <c:otherwise>
        <v:keep names="q search"/>
      </c:otherwise>
    </c:choose>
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
      <c:set var="shown" value="${forExports.setting('view', asTable ? 'table' : 'cards')}"/>
      <c:set var="shown" value="${empty usualSort ? shown : shown.setting('sort', usualSort)}"/>
      <v:exports query="${shown.with('status', me.staff ? 'published' : '')}"/>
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
