<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="label" required="true" %>
<%@ attribute name="cssClass" %>
<div class="table-responsive" tabindex="0" role="group" aria-label="${f:h(label)}">
  <table class="table ${cssClass}">
    <jsp:doBody/>
  </table>
</div>
