<v:admin title="${t['overview.heading']}">
  <jsp:attribute name="actions">
    <v:remove-demo/>
    <a class="btn" href="${root}/admin/import">${t['label.import-a-sheet']}</a>
    <a class="btn btn-primary" href="${root}/admin/products/new">${t['label.add-a-product']}</a>
  </jsp:attribute>
  <jsp:body>
    <c:if test="${bare}">
      <v:start/>
    </c:if>
    <v:mail-trouble/>
    <v:troubled-webhooks/>
    <c:if test="${site.look.takesEnquiries or enquiries.total gt 0}">
      <section class="panel">
        <h2>${t['enquiry.inbox']}</h2>
        <c:forEach var="enquiry" items="${enquiries.items}">
          <p class="text-break">
            <a href="${root}/admin/enquiries/${enquiry.id}"><bdi>${enquiry.sent.name}</bdi></a>
            <small class="hint"><bdi>${enquiry.sent.company}</bdi> ${format.day(enquiry.createdAt)}</small>
          </p>
        </c:forEach>
        <c:if test="${enquiries.total eq 0}">
          <p>${t['overview.no-enquiries']}</p>
        </c:if>
        <c:if test="${enquiries.total gt 0}">
          <a class="btn btn-sm" href="${root}/admin/enquiries?state=new">${t.say('enquiry.inbox.new', [enquiries.total])}</a>
        </c:if>
      </section>
    </c:if>
    <c:if test="${not bare or not empty troubledRuns}">
      <section class="panel">
        <h2>${t['overview.imports']}</h2>
        <v:troubled-runs/>
        <c:if test="${empty troubledRuns}">
          <p>${t['overview.no-held-imports']}</p>
        </c:if>
      </section>
      <section class="panel">
        <h2>${t['label.products']}</h2>
        <v:attention/>
        <c:if test="${empty attention and missingWords eq 0}">
          <p>${t['overview.no-gaps']}</p>
        </c:if>
      </section>
    </c:if>
  </jsp:body>
</v:admin>
