<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Each choice leads back to its option, so that a phone stays where the reader is. --%>
<%@ attribute name="of" required="true" type="java.util.List" %>
<c:forEach var="option" items="${of}" varStatus="at">
  <nav class="options" id="option-${at.count}" aria-label="${tr.word(option.name)}">
    <strong>${f:shown(tr.word(option.name))}</strong>
    <c:forEach var="choice" items="${option.choices}">
      <a
          class="btn btn-sm${choice.missing ? ' missing' : ''}"
          href="${links.product(choice.target)}#option-${at.count}"
          aria-current="${choice.chosen}"
      >
        ${f:shown(tr.word(choice.value))}<c:if test="${choice.missing}"><span
            class="visually-hidden"
        >${t['family.missing']}</span></c:if>
        <c:if test="${choice.target.own.discontinued()}">&nbsp;<span class="tag warning">${t['field.discontinued']}</span></c:if>
      </a>
    </c:forEach>
  </nav>
</c:forEach>
