<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" %>
<c:if test="${empty log.items}"><p class="hint">${f:h(t.nothing_has_been_downloaded_yet)}</p></c:if>
<c:if test="${not empty log.items}">
  <v:table label="${t.download_log}" cssClass="log">
    <thead><tr><th>${f:h(t.when)}</th><c:if test="${not empty files}"><th>${f:h(t.file)}</th></c:if><th>${f:h(t.who)}</th><th>${f:h(t.address)}</th><th>${f:h(t.sent)}</th><th>${f:h(t.outcome)}</th></tr></thead>
    <c:forEach var="entry" items="${log.items}">
      <tr>
        <td>${f:h(format.time(entry.at))}</td>
        <c:if test="${not empty files}"><td><v:file-name file="${files[entry.fileId]}"/></td></c:if>
        <td>${f:h(not empty entry.user ? entry.user : entry.linkId ne 0 ? t.share_link : t.visitor)}</td>
        <td>${f:h(entry.address)}</td>
        <td>${f:h(format.bytes(entry.bytesSent))}</td>
        <td>${f:h(t.word('outcome', entry.outcome))}<c:if test="${entry.count gt 1}"> × ${f:h(format.number(entry.count))}</c:if></td>
      </tr>
    </c:forEach>
  </v:table>
  <v:pager of="${log}" path="${path}"/>
</c:if>
