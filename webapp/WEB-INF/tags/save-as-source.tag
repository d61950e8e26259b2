<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Offers to remember an import that has finished, or leads to the source that has. --%>
<%@ attribute name="of" required="true" type="vitrine.importing.SheetImport" %>
<c:if test="${empty run}">
  <v:post action="/admin/import/${of.id}/source" cssClass="panel">
    <h2>${t['source.save']}</h2>
    <p>${t['source.save.hint']}</p>
    <v:field name="name" label="${t['label.name']}" value="${sourceName}" extra="required maxlength='100'"/>
    <button class="btn">${t['source.save']}</button>
  </v:post>
</c:if>
<c:if test="${not empty run}">
  <p><a href="${root}/admin/sources/${run.sourceId}">${t.say('source.back', [run.sourceName])}</a></p>
</c:if>
