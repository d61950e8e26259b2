<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<c:set var="query" value="${site.query}"/>
<c:set var="open" value="${query.get('folder')}"/>
<section class="panel" id="folders">
  <h2>${t['label.folders']}</h2>
  <nav class="folders" aria-label="${t['label.folders']}">
    <a
      href="${root}/admin/library"
      ${f:attribute('aria-current', empty open and not query.has('trashed') ? 'page' : '')}
    >
      ${t['label.all-files']}
    </a>
    <c:forEach var="path" items="${folders}">
      <a href="${root}/admin/library?folder=${f:url(path)}"${f:attribute('aria-current', path eq open ? 'page' : '')}>
        ${path}
      </a>
    </c:forEach>
    <a href="${root}/admin/library?trashed=true"${f:attribute('aria-current', query.has('trashed') ? 'page' : '')}>
      ${t['label.trash']}
    </a>
  </nav>
  <v:post action="/admin/library/folders${query.only('folder')}">
    <v:field name="newFolder" label="${t['label.new-folder']}" extra="required"/>
    <button class="btn btn-sm">${t['label.create']}</button>
  </v:post>
  <c:if test="${folders.contains(open)}">
    <v:post action="/admin/library/folders${query.only('folder')}" cssClass="mt-4">
      <v:field name="path" label="${t['label.path-of-this-folder']}" value="${open}"/>
      <div class="buttons">
        <button class="btn btn-sm" name="action" value="move">${t['label.rename-or-move']}</button>
        <button class="btn btn-sm danger" name="action" value="delete" data-confirm="${t['folder.delete-question']}">
          ${t['label.delete']}
        </button>
      </div>
    </v:post>
    <v:post action="/admin/library/folders${query.only('folder')}" cssClass="mt-4">
      <v:field name="groups" label="${t['group.heading']}" value="${folderGroups[open].text}" hint="${t['folder.groups.hint']}"/>
      <button class="btn btn-sm" name="action" value="groups">${t['label.save']}</button>
    </v:post>
  </c:if>
</section>
