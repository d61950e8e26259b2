<c:set var="source" value="/admin/sources/${run.sourceId}"/>
<c:set var="self" value="${source}/runs/${run.id}"/>
<v:admin title="${run.sourceName}">
  <div aria-live="polite">
    <section class="panel" id="progress"${run.state eq 'RUNNING' ? ' data-poll' : ''}>
      <p><v:run-state of="${run}"/> ${format.time(run.createdAt)} · ${run.actor}</p>
      <c:forEach var="reason" items="${run.findings.reasons}">
        <p class="note ${run.state eq 'FAILED' ? 'bad' : 'warning'}">${reason}</p>
      </c:forEach>
      <c:if test="${run.held}">
        <p>${t['source.held.hint']}</p>
      </c:if>
      <v:post action="${self}" cssClass="buttons">
        <c:if test="${run.held}">
          <button class="btn btn-primary" name="action" value="approve">${t['source.approve']}</button>
        </c:if>
        <c:if test="${run.needsALook}">
          <button class="btn" name="action" value="drop">${t[run.held ? 'source.drop' : 'source.dismiss']}</button>
        </c:if>
        <c:if test="${run.changeId ne 0}">
          <a class="btn btn-primary" href="${root}/admin/changes/${run.changeId}">${t['import.show-or-undo']}</a>
        </c:if>
        <c:if test="${hasProgress}">
          <a class="btn" href="${root}/admin/import/${run.id}">${t['label.progress']}</a>
        </c:if>
        <a class="btn" href="${root}${source}">${t.say('source.back', [run.sourceName])}</a>
      </v:post>
    </section>
  </div>
  <c:if test="${run.state ne 'FAILED'}">
    <v:import-counts of="${found}">
      <v:figure label="${t['source.missing-count']}" value="${format.number(results.total)}"/>
    </v:import-counts>
    <v:vanished-products of="${results}" path="${self}" hint="${run.held ? t.word('source.vanished', missing) : ''}"/>
  </c:if>
  <v:notes items="${found.errors}" heading="${t['label.errors']}"/>
  <c:if test="${not empty preview}">
    <v:name-list text="${t['file.list.will-turn-public']}" names="${preview.madePublic}"/>
    <v:import-examples of="${preview}"/>
  </c:if>
  <v:notes items="${found.warnings}" heading="${t['label.warnings']}"/>
</v:admin>
