<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- One name's row among the specifications. --%>
<%@ attribute name="of" required="true" type="vitrine.listing.SpecReport" %>
<c:set var="page" value="${root += '/admin/specs/one?name=' += f:url(of.name)}"/>
<c:set var="set" value="${of.definition}"/>
<tr>
  <td><v:merge-tick text="${of.name}"/></td>
  <td class="spec-name">
    <a href="${page}">${of.name}</a>
    <small>
      ${set.label}
      <c:if test="${not empty set.group}">${' '}<span class="tag">${set.group}</span></c:if>
      <c:if test="${set.audience ne 'EVERYONE'}">${' '}<span class="tag warning">${t.word('audience', set.audience)}</span></c:if>
    </small>
  </td>
  <td class="tight">${t.word('spec.kind', of.kind)}${empty of.unit ? '' : ' · '}${f:code(of.unit)}</td>
  <td class="number">
    <a href="${root}/admin/products?spec=${f:url(of.name)}">${format.number(of.products)}</a>
  </td>
  <td class="doubts">
    <c:if test="${of.unread gt 0}">
      <a class="tag warning" href="${page}">${t.say('spec.unread.count', [of.unread])}</a>
    </c:if>
    <c:if test="${not empty of.farValues}">
      <a class="tag warning" href="${page}">${t['spec.far.heading']}</a>
    </c:if>
    <c:forEach var="other" items="${of.similar}">
      <a class="tag" href="${root}/admin/specs?from=${f:url(of.name)}&amp;from=${f:url(other)}#f-to">
        ${t.say('spec.similar', [other])}
      </a>
    </c:forEach>
  </td>
</tr>
