<v:admin title="${t.say('import_of', [job.name])}">
  <div aria-live="polite">
    <section class="panel" id="progress"${job.finished ? '' : ' data-poll'}>
      <progress max="${job.planned + 1}" value="${job.applied + (job.finished ? 1 : 0)}" aria-label="${f:h(t.progress)}"></progress>
      <c:if test="${not job.finished}">
        <p>${f:h(t.say('of_done_the_import_goes_on', [format.number(job.applied), format.number(job.planned)]))}</p>
        <a class="btn" href="${root}/admin/import/${job.id}">${f:h(t.refresh)}</a>
      </c:if>
      <c:if test="${job.finished}">
        <p>${f:h(t.say('the_import_is_finished_new_changed', [job.count('created'), job.count('updated'), job.count('unchanged'), job.count('refused')]))}</p>
        <c:if test="${job.skipped gt 0}"><p class="note warning">${f:h(t.say('rows_left_out_because_someone_changed', [job.skipped]))}</p></c:if>
        <v:name-list text="${t.files_turned_public}" names="${madePublic}"/>
        <a class="btn btn-primary" href="${root}/admin/products">${f:h(t.show_the_products)}</a>
      </c:if>
    </section>
  </div>
</v:admin>
