<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="name" required="true" %>
<svg class="icon" aria-hidden="true">
  <use href="${assets}/icons.svg#${name}"/>
</svg>
