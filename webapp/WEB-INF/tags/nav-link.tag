<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" %>
<%@ attribute name="text" required="true" %>
<a
  href="${home}${path}"
  ${site.path eq path or site.path.startsWith(path += '/') ? ' aria-current="page"' : ''}
>${f:h(text)}</a>
