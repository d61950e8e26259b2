<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<c:choose>
  <c:when test="${site.query.get('view') eq 'table'}">
    <v:table label="${t['label.files']}">
      <thead>
        <tr>
          <td class="tight"></td>
          <th>${t['label.file']}</th>
          <th>${t['label.size']}</th>
          <th class="wide">${t['label.visibility']}</th>
          <th class="wide">${t['label.uploaded']}</th>
        </tr>
      </thead>
      <c:forEach var="found" items="${results.items}">
        <c:set var="file" value="${found.file}"/>
        <tr>
          <td>
            <v:tick id="${file.id}" name="${file.shownName}"/>
          </td>
          <td>
            <div class="named">
              <v:thumb file="${file}"/>
              <div>
                <v:file-name file="${file}"/><small>${file.folder}</small>
                <v:passage of="${found.passage}" file="${file}"/>
              </div>
            </div>
          </td>
          <td>${format.bytes(file.content.size)}</td>
          <td class="wide">
            ${file.pending ? t['label.pending'] : file.turnsPublic ? t['file.visibility.automatic'] : file.forGroups ? file.groups.text : t.word('visibility', file.visibility)}
          </td>
          <td class="wide">${format.time(file.createdAt)}</td>
        </tr>
      </c:forEach>
    </v:table>
  </c:when>
  <c:otherwise>
    <ul class="tiles">
      <c:forEach var="found" items="${results.items}">
        <c:set var="file" value="${found.file}"/>
        <li class="tile linked">
          <v:tick id="${file.id}" name="${file.shownName}"/>
          <v:thumb file="${file}" largest="400"/>
          <v:file-name file="${file}"/>
          <small>
            ${format.bytes(file.content.size)} ·
            ${file.pending ? t['label.pending'] : file.turnsPublic ? t['file.visibility.automatic'] : file.forGroups ? file.groups.text : t.word('visibility', file.visibility)}
          </small>
          <v:passage of="${found.passage}" file="${file}"/>
        </li>
      </c:forEach>
    </ul>
  </c:otherwise>
</c:choose>
