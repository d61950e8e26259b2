<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<section class="panel">
  <h2>${f:h(t['label.replace-the-content'])}</h2>
  <v:post action="${self}/replace" multipart="true">
    <v:dropzone options="replace=${file.id}" single="true"/>
    <button class="btn" data-plain>${f:h(t['label.upload'])}</button>
  </v:post>
  <ul class="downloads">
    <c:forEach var="earlier" items="${versions}">
      <li class="download">
        <div>
          <strong>${f:h(format.time(earlier.createdAt))}</strong>
          <small>${f:h(format.bytes(earlier.content.size))} · ${f:h(earlier.uploadedBy)}</small>
        </div>
        <div class="buttons">
          <a class="btn btn-sm" href="${f:h(links.version(file, earlier))}&amp;download">${f:h(t['label.download'])}</a>
          <v:post action="${self}/versions/${earlier.id}/restore">
            <button class="btn btn-sm">${f:h(t['label.restore'])}</button>
          </v:post>
        </div>
      </li>
    </c:forEach>
  </ul>
</section>
