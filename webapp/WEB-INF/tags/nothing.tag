<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<div class="nothing">
  <v:icon name="search"/>
  <h2>${t['label.nothing-here']}</h2>
  <c:choose>
    <c:when test="${site.query.fields.isEmpty()}">
      <p>${t['catalogue.empty']}</p>
    </c:when>
    <c:otherwise>
      <p>${t['catalogue.no-match.hint']}</p>
      <a class="btn" href="${links.list(path, '')}">${t['label.show-everything']}</a>
    </c:otherwise>
  </c:choose>
</div>
