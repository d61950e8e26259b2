<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<c:forEach var="name" items="${hiddenPictures}">
  <p class="note warning" role="alert">${t.say('page.picture.hidden', [name])}</p>
</c:forEach>
