<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The runs of sources that are held or have failed. --%>
<c:forEach var="run" items="${troubledRuns}">
  <p class="note ${run.held ? 'warning' : 'bad'}">
    <a href="${root}/admin/sources/${run.sourceId}/runs/${run.id}">${t.say(run.held ? 'source.notice.held' : 'source.notice.failed', [run.sourceName])}</a>
    <c:forEach var="reason" items="${run.findings.reasons}" end="0">${' '}${reason}</c:forEach>
  </p>
</c:forEach>
