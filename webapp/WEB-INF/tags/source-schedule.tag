<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- When a source fetches its file, or nothing for one that is given its files. --%>
<%@ attribute name="of" required="true" type="vitrine.importing.source.Source" %>
<c:if test="${of.settings.paused}"><span class="tag warning">${t['source.paused']}</span></c:if>
<c:if test="${not empty of.nextRunAt}">${t.say('source.next-run', [format.time(of.nextRunAt)])}</c:if>
