<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The form for a file's name, folder and visibility. --%>
<%@ attribute name="file" required="true" type="vitrine.media.MediaFile" %>
<%@ attribute name="typed" required="true" type="vitrine.web.routing.Params" %>
<v:post action="${self}" guarded="true" cssClass="panel">
  <v:opened
    names="name title alt folder visibility groups documentType languages ${file.picture ? 'shareOriginal' : ''}"
    stored="${stored}"
  />
  <v:field name="name" label="${t['label.file-name']}" value="${file.name}" extra="required"/>
  <v:field name="title" label="${t['label.title']}" value="${file.title}" hint="${t['file.title.hint']}"/>
  <v:field name="alt" label="${t['label.alt-text']}" value="${file.alt}"/>
  <c:if test="${file.picture or file.video}">
    <v:translations fields="${[['alt', t['label.alt-text'], 1]]}"/>
  </c:if>
  <v:field name="documentType" label="${t['document.type']}" type="select">
    <v:option value="" text="${t['document.other']}"/>
    <v:options of="document-type" chosen="${typed.get('documentType')}"/>
  </v:field>
  <v:field
    name="languages"
    label="${t['document.languages']}"
    value="${stored.get('languages')}"
    hint="${t['document.languages.hint']}"
  />
  <v:field name="folder" label="${t['label.folder']}" type="select">
    <v:option value="/" text="/"/>
    <c:forEach var="path" items="${folders}">
      <v:option value="${path}" text="${path}" chosen="${typed.get('folder')}"/>
    </c:forEach>
  </v:field>
  <v:field
    name="visibility"
    label="${t['label.visibility']}"
    type="select"
    hint="${not empty products and file.visibility ne 'PUBLIC' ? t['product.file.hidden-note'] : ''}"
  >
    <c:if test="${not file.visibilityChosen}">
      <v:option value="" text="${file.turnsPublic ? t['file.visibility.automatic'] : t['visibility.private']}"/>
    </c:if>
    <v:options of="visibility" chosen="${typed.get('visibility')}"/>
  </v:field>
  <v:field name="groups" label="${t['group.heading']}" value="${file.groups.text}" hint="${t['file.groups.hint']}"/>
  <c:if test="${file.picture}">
    <v:check name="shareOriginal" label="${t['file.share-original']}" checked="${typed.flag('shareOriginal')}"/>
  </c:if>
  <button class="btn btn-primary">${t['label.save']}</button>
</v:post>
