<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" %>
<c:if test="${empty log.items}">
  <p class="hint">${f:h(t['downloads.empty'])}</p>
</c:if>
<c:if test="${not empty log.items}">
  <v:table label="${t['label.download-log']}" cssClass="log">
    <thead>
      <tr>
        <th>${f:h(t['label.when'])}</th>
        <c:if test="${not empty files}">
          <th>${f:h(t['label.file'])}</th>
        </c:if>
        <th>${f:h(t['label.who'])}</th>
        <th>${f:h(t['label.address'])}</th>
        <th>${f:h(t['label.sent'])}</th>
        <th>${f:h(t['label.outcome'])}</th>
      </tr>
    </thead>
    <c:forEach var="entry" items="${log.items}">
      <tr>
        <td>${f:h(format.time(entry.at))}</td>
        <c:if test="${not empty files}">
          <td>
            <v:file-name file="${files[entry.fileId]}"/>
          </td>
        </c:if>
        <td>
          ${f:h(not empty entry.user ? entry.user : entry.linkId ne 0 ? t['label.share-link'] : t['label.visitor'])}
        </td>
        <td>${f:h(entry.address)}</td>
        <td>${f:h(format.bytes(entry.bytesSent))}</td>
        <td>
          ${f:h(t.word('outcome', entry.outcome))}<c:if test="${entry.count gt 1}">
            × ${f:h(format.number(entry.count))}
          </c:if>
        </td>
      </tr>
    </c:forEach>
  </v:table>
  <v:pager of="${log}" path="${path}"/>
</c:if>
