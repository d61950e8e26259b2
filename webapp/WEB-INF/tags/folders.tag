<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<c:set var="query" value="${site.query}"/>
<c:set var="open" value="${query.get('folder')}"/>
<section class="panel">
  <h2>${f:h(t.folders)}</h2>
  <nav class="folders" aria-label="${f:h(t.folders)}">
    <a href="${root}/admin/library"${empty open and not query.has('trashed') ? ' aria-current="page"' : ''}>${f:h(t.all_files)}</a>
    <c:forEach var="path" items="${folders}"><a href="${root}/admin/library?folder=${f:h(f:url(path))}"${path eq open ? ' aria-current="page"' : ''}>${f:h(path)}</a></c:forEach>
    <a href="${root}/admin/library?trashed=true"${query.has('trashed') ? ' aria-current="page"' : ''}>${f:h(t.trash)}</a>
  </nav>
  <v:post action="/admin/library/folders${query.only('folder')}">
    <v:field name="newFolder" label="${t.new_folder}" extra="required"/>
    <button class="btn btn-sm">${f:h(t.create)}</button>
  </v:post>
  <c:if test="${folders.contains(open)}">
    <v:post action="/admin/library/folders${query.only('folder')}" cssClass="mt-4">
      <v:field name="path" label="${t.path_of_this_folder}" value="${open}"/>
      <div class="buttons">
        <button class="btn btn-sm" name="action" value="move">${f:h(t.rename_or_move)}</button>
        <button class="btn btn-sm danger" name="action" value="delete" data-confirm="${f:h(t.delete_this_folder_its_files_move)}">${f:h(t.delete_2)}</button>
      </div>
    </v:post>
  </c:if>
</section>
