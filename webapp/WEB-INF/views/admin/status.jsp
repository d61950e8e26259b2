<v:admin title="${t['label.status']}">
  <c:if test="${not empty heapTrouble}">
    <p class="note warning" role="alert">${heapTrouble}</p>
  </c:if>
  <c:if test="${oldServer}">
    <p class="note warning" id="old-server">${t['status.payara-6']}</p>
  </c:if>
  <dl class="figures panel">
    <v:figure label="${t['label.image-decoder']}" value="${engine eq 'vips' ? 'libvips' : 'Java'}"/>
    <v:figure label="${t['label.database']}" value="${database}"/>
    <v:figure label="${t['label.file-store']}" value="${store}"/>
    <c:if test="${mail.configured}">
      <v:figure label="${t['mail.waiting-label']}" value="${format.number(mail.waiting)}"/>
    </c:if>
    <v:figure
      label="${t['search.index.label']}"
      value="${index.ready ? t['search.index.ready'] : t.say('search.index.building', [format.number(index.indexed)])}"
    />
    <c:forEach var="figure" items="${figures}">
      <v:figure
        label="${figure.help}"
        value="${figure.inBytes ? format.bytes(figure.value) : format.number(figure.value)}"
      />
    </c:forEach>
  </dl>
  <c:if test="${not empty index.failure}">
    <p class="note bad">${t.say('search.index.failed', [index.failure])}</p>
  </c:if>
  <v:troubled-webhooks/>
  <v:mail-trouble/>
  <v:troubled-runs/>
  <v:jobs items="${jobs}"/>
  <c:if test="${me.admin}">
    <section class="panel">
      <h2>${t['label.backup']}</h2>
      <p>${t['status.backup.hint']}</p>
      <a class="btn btn-primary" href="${root}/api/backup">${t['label.download-a-backup']}</a>
    </section>
    <v:integrity-check/>
  </c:if>
</v:admin>
