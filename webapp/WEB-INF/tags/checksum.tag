<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="of" required="true" type="vitrine.media.Content" %>
<p class="checksum" dir="ltr">
  SHA-256
  <code>${of.sha256}</code>
</p>
