<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="of" required="true" type="vitrine.importing.source.Run" %>
<span class="tag${of.state eq 'HELD' or of.state eq 'FAILED' ? ' warning' : ''}">${t.word('source.state', of.state)}</span>
<c:if test="${of.undone}">${' '}<span class="tag">${t['change.undone']}</span></c:if>
