<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- How many rows an import creates, changes, leaves and refuses. The body adds further figures. --%>
<%@ attribute name="of" required="true" type="java.lang.Object" %>
<dl class="figures panel">
  <v:figure label="${t['label.new']}" value="${format.number(of.created)}"/>
  <v:figure label="${t['label.changed']}" value="${format.number(of.updated)}"/>
  <v:figure label="${t['label.unchanged']}" value="${format.number(of.unchanged)}"/>
  <v:figure label="${t['label.refused']}" value="${format.number(of.refused)}"/>
  <jsp:doBody/>
</dl>
