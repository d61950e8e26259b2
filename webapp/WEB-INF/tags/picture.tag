<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="file" required="true" type="vitrine.media.MediaFile" %>
<%@ attribute name="largest" required="true" type="java.lang.Integer" %>
<%@ attribute name="sizes" required="true" %>
<%@ attribute name="alt" %>
<%-- In place of alt, a text that may be in another language. --%>
<%@ attribute name="described" type="vitrine.language.Shown" %>
<%@ attribute name="eager" type="java.lang.Boolean" %>
<c:set var="size" value="${links.size(file)}"/>
<img
  src="${f:h(links.sized(file, largest / 2))}"
  srcset="${f:h(links.srcset(file, largest))}"
  sizes="${sizes}"
  width="${size.width}"
  height="${size.height}"
  alt="${f:h(empty described ? alt : described)}"
  ${empty described ? '' : f:lang(described)}
  ${eager ? '' : ' loading="lazy"'}
>
