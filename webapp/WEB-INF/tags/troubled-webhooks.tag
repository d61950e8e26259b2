<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The webhooks that are paused or failing. --%>
<c:forEach var="webhook" items="${troubled}">
  <p class="note warning">
    ${t['subject.webhook']}
    <c:if test="${me.admin}">
      <a href="${root}/admin/webhooks/${webhook.id}">${webhook.host}</a>
    </c:if>
    · ${t.word('webhook.state', webhook.condition)}
  </p>
</c:forEach>
