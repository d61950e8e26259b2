<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<c:if test="${demo}">
  <v:post action="/admin/demo">
    <button class="btn" name="action" value="remove" data-confirm="${t['demo.remove-question']}">
      ${t['label.remove-the-demo']}
    </button>
  </v:post>
</c:if>
