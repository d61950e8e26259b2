<c:set var="path" value="${'/admin/enquiries/' += enquiry.id}"/>
<v:admin title="${t.say('enquiry.named', [enquiry.reference])}">
  <jsp:attribute name="actions">
    <a class="btn btn-primary" href="${answer}">${t['enquiry.answer']}</a>
    <a class="btn" href="${root}${path}.csv">${t['label.csv-file']}</a>
    <details class="menu end">
      <summary class="btn danger">${t['label.delete']}</summary>
      <div class="padded">
        <v:post action="${path += '/delete'}">
          <button class="btn danger">${t['enquiry.delete']}</button>
        </v:post>
      </div>
    </details>
  </jsp:attribute>
  <jsp:body>
    <div class="columns">
      <section class="panel">
        <h2><bdi>${enquiry.sent.name}</bdi></h2>
        <p>
          <c:if test="${not empty enquiry.sent.company}"><bdi>${enquiry.sent.company}</bdi><br></c:if>
          ${f:code(enquiry.sent.email)}<br>
          <small>${format.time(enquiry.createdAt)} ·
            <a href="${root}/admin/enquiries?email=${f:url(enquiry.sent.email)}">${t['enquiry.of-person']}</a>
          </small>
        </p>
        <p class="written" dir="auto">${enquiry.sent.message}</p>
        <v:enquiry-lines of="${enquiry}"/>
      </section>
      <v:post action="${path}" cssClass="panel" guarded="true">
        <c:set var="state" value="${f:label(enquiry.state)}"/>
        <input type="hidden" name="was.state" value="${empty form ? state : form.get('was.state')}">
        <v:field name="state" label="${t['label.status']}" type="select">
          <v:options of="enquiry.state" chosen="${empty form ? state : form.get('state')}"/>
        </v:field>
        <c:forEach var="note" items="${enquiry.notes}">
          <small>${note.user} · ${format.time(note.at)}</small>
          <p class="written" dir="auto">${note.text}</p>
        </c:forEach>
        <v:field name="note" label="${t['enquiry.note']}" type="textarea" extra="rows='3'" hint="${t['enquiry.note.hint']}"/>
        <button class="btn btn-primary">${t['label.save']}</button>
      </v:post>
    </div>
  </jsp:body>
</v:admin>
