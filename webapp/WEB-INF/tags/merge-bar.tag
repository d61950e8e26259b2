<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The start of a form whose ticked names or values get a new one. --%>
<%@ attribute name="label" required="true" type="java.lang.Object" %>
<%@ attribute name="hint" required="true" type="java.lang.Object" %>
<v:once/>
<div class="merge-bar">
  <v:field name="to" label="${label}" hint="${hint}" extra="required list='known'"/>
  <button class="btn btn-primary">${t['spec.merge.button']}</button>
</div>
<datalist id="known">
  <jsp:doBody/>
</datalist>
