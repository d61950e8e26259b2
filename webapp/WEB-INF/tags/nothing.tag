<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" %>
<div class="nothing">
  <v:icon name="search"/>
  <h2>${f:h(t.nothing_here)}</h2>
  <c:choose>
    <c:when test="${site.query.fields.isEmpty()}"><p>${f:h(t.nothing_has_been_added_yet)}</p></c:when>
    <c:otherwise>
      <p>${f:h(t.try_fewer_words_or_remove_a)}</p>
      <a class="btn" href="${root}${path}">${f:h(t.show_everything)}</a>
    </c:otherwise>
  </c:choose>
</div>
