<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="file" required="true" type="vitrine.media.MediaFile" %>
<%@ attribute name="owner" type="vitrine.catalog.Product" %>
<li class="download">
  <v:thumb file="${file}"/>
  <div>
    <strong>${f:h(file.shownName)}</strong>
    <small>${f:h(empty file.extension ? file.content.mediaType : file.extension.toUpperCase())} ·
      ${f:code(format.bytes(file.content.size))}<c:if test="${not empty owner}">
        ·
        <a href="${f:h(links.product(owner))}">${f:shown(tr.name(owner))}</a></c:if></small>
  </div>
  <div class="buttons">
    <c:if test="${links.opensInline(file)}">
      <a class="btn btn-sm" href="${f:h(links.file(file))}">
        ${f:h(t['label.view'])}<span class="visually-hidden"> ${f:h(file.shownName)}</span>
      </a>
    </c:if>
    <a class="btn btn-sm" href="${f:h(links.file(file))}?download">
      ${f:h(t['label.download'])}<span class="visually-hidden"> ${f:h(file.shownName)}</span>
    </a>
  </div>
</li>
