<c:set var="email" value="${site.query.get('email')}"/>
<v:admin title="${t['enquiry.inbox']}">
  <c:if test="${not site.look.takesEnquiries}">
    <p class="note warning">${t['enquiry.off']} ${t['enquiry.off.hint']}</p>
  </c:if>
  <form class="toolbar" action="${root}/admin/enquiries" role="search">
    <v:search label="${t['enquiry.search']}"/>
    <select class="form-select" name="state" aria-label="${t['label.status']}">
      <v:option value="" text="${t['enquiry.any-state']}"/>
      <v:options of="enquiry.state" chosen="${site.query.get('state')}"/>
    </select>
    <button class="btn">${t['label.apply']}</button>
  </form>
  <c:if test="${not empty email and results.total gt 0}">
    <v:post action="/admin/enquiries/erase" cssClass="note warning">
      <input type="hidden" name="email" value="${email}">
      <span>${t.say('enquiry.erase.hint', [email])}</span>
      <button class="btn btn-sm danger">${t['enquiry.erase']}</button>
    </v:post>
  </c:if>
  <section class="panel">
    <c:if test="${empty results.items}">
      <p>${t['label.nothing-here']}</p>
    </c:if>
    <ul class="downloads">
      <c:forEach var="enquiry" items="${results.items}">
        <li class="download">
          <div>
            <strong>
              <a href="${root}/admin/enquiries/${enquiry.id}"><bdi>${enquiry.sent.name}</bdi></a>
              <bdi>${enquiry.sent.company}</bdi>
            </strong>
            <small>
              ${f:code(enquiry.reference)} · ${format.time(enquiry.createdAt)} ·
              ${t.say('enquiry.line-count', [enquiry.lines.size()])}
            </small>
          </div>
          <span class="tag ${enquiry.state eq 'NEW' ? 'warning' : ''}">${t.word('enquiry.state', enquiry.state)}</span>
        </li>
      </c:forEach>
    </ul>
    <v:pager of="${results}" path="/admin/enquiries"/>
  </section>
</v:admin>
