<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- What can be done to many files at once. --%>
<%@ attribute name="trash" required="true" type="java.lang.Boolean" %>
<v:bulk-bar trash="${trash}">
  <option value="move" data-value>${t['label.move-to-folder']}</option>
  <option value="rename" data-value>${t['label.rename-and-number']}</option>
  <option value="title" data-value>${t['label.set-title']}</option>
  <option value="copy">${t['label.copy']}</option>
  <option value="zip" data-download>${t['label.download-as-a-zip']}</option>
  <option value="watermark">${t['label.watermark']}</option>
  <option value="public">${t['label.show-to-everyone']}</option>
  <option value="customers">${t['label.show-to-customers-only']}</option>
  <option value="groups" data-value>${t['bulk.show-to-groups']}</option>
  <option value="private">${t['label.show-to-staff-only']}</option>
</v:bulk-bar>
<datalist id="values">
  <c:forEach var="path" items="${folders}">
    <option value="${path}"></option>
  </c:forEach>
</datalist>
