<v:admin title="${t.say('import.title', [sheet.name])}">
  <div aria-live="polite">
    <section class="panel" id="progress"${job.ended and pictures.ended ? '' : ' data-poll'}>
      <progress
        max="${job.total + 1}"
        value="${job.done + (job.status eq 'DONE' ? 1 : 0)}"
        aria-label="${t['label.progress']}"
      ></progress>
      <c:if test="${not job.ended}">
        <p>${t.say('import.progress', [format.number(job.done), format.number(job.total)])}</p>
        <c:if test="${not empty job.failure}">
          <p class="note warning">${t.say('job.retrying', [job.failure])}</p>
        </c:if>
        <div class="buttons">
          <a class="btn" href="${root}/admin/import/${job.id}">${t['label.refresh']}</a>
          <v:post action="/admin/import/${job.id}/cancel">
            <button class="btn">${t['job.cancel']}</button>
          </v:post>
        </div>
      </c:if>
      <c:if test="${job.status eq 'CANCELLED'}">
        <p>${t.say('import.cancelled', [format.number(job.done), format.number(job.total)])}</p>
      </c:if>
      <c:if test="${job.status eq 'FAILED'}">
        <p class="note bad">
          ${t.say('import.failed', [format.number(job.done), format.number(job.total), job.failure])}
        </p>
      </c:if>
      <c:if test="${job.status eq 'DONE'}">
        <p>
          ${t.say('import.finished', [sheet.count('created'), sheet.count('updated'), sheet.count('unchanged'), sheet.count('refused')])}
        </p>
      </c:if>
      <c:if test="${job.ended}">
        <c:if test="${sheet.skipped gt 0}">
          <p class="note warning">${t.say('import.rows-overtaken', [sheet.skipped])}</p>
        </c:if>
        <v:name-list text="${t['file.list.turned-public']}" names="${madePublic}"/>
        <v:picture-progress of="${pictures}" path="/admin/import/${job.id}"/>
        <div class="buttons">
          <a class="btn btn-primary" href="${root}/admin/products">${t['label.show-the-products']}</a>
          <c:if test="${sheet.changeId ne 0}">
            <a class="btn" href="${root}/admin/changes/${sheet.changeId}">${t['import.show-or-undo']}</a>
          </c:if>
          <a class="btn" href="${root}/admin/library?match=sku">${t['import.add-photos']}</a>
        </div>
      </c:if>
    </section>
  </div>
  <c:if test="${job.status ne 'FAILED' and job.status ne 'CANCELLED'}">
    <v:save-as-source of="${sheet}"/>
  </c:if>
</v:admin>
