<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A column's heading, as a link that sorts by it. A second click turns the order round. --%>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<%@ attribute name="key" required="true" type="java.lang.Object" %>
<%@ attribute name="cssClass" type="java.lang.Object" %>
<c:set var="down" value="${'-' += key}"/>
<c:set var="sort" value="${site.query.get('sort')}"/>
<th
    scope="col"
    class="${cssClass}"
    ${f:attribute('aria-sort', sort eq key ? 'ascending' : sort eq down ? 'descending' : '')}
>
  <a href="${links.page(path)}${site.query.with('sort', sort eq key ? down : key)}" rel="nofollow"><jsp:doBody/></a>
</th>
