<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="action" required="true" %>
<%@ attribute name="multipart" type="java.lang.Boolean" %>
<%@ attribute name="cssClass" %>
<%@ attribute name="guarded" type="java.lang.Boolean" %>
<form
  method="post"
  action="${f:h(links.page(action))}"
  class="${cssClass}"
  ${multipart ? ' enctype="multipart/form-data"' : ''}${guarded ? unsaved or not empty problem ? ' data-guard="changed"' : ' data-guard' : ''}
>
  <input type="hidden" name="csrf" value="${f:h(empty firstToken ? site.csrf : firstToken)}">
  <jsp:doBody/>
</form>
