<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Says why mail does not go out. --%>
<c:if test="${mail.needsALook}">
  <v:post action="/admin/mail/resume" cssClass="note warning">
    <p>${mail.paused ? t['mail.paused'] : t.say('mail.failed', [mail.failure])} ${t.say('mail.waiting', [mail.waiting])}</p>
    <c:if test="${me.admin}">
      <button class="btn btn-sm">${t[mail.paused ? 'mail.resume' : 'mail.try-now']}</button>
    </c:if>
  </v:post>
</c:if>
