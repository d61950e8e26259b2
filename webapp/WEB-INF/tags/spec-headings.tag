<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The headings of a list's columns of specifications. --%>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<c:forEach var="heading" items="${headings}">
  <v:sort-heading path="${path}" key="${heading.key}" cssClass="${heading.number ? 'spec number' : 'spec'}">
    ${f:shown(heading.label)}
  </v:sort-heading>
</c:forEach>
