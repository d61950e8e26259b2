<v:admin title="${t.say('label.preview-of-named', [job.name])}">
  <c:if test="${refused}">
    <p class="note bad" role="alert">${t['import.refused-on-page']}</p>
  </c:if>
  <c:if test="${shifted}">
    <p class="note warning" role="alert">${t['import.columns-shifted']}</p>
  </c:if>
  <c:if test="${morePublic}">
    <p class="note warning" role="alert">${t['import.public-files-changed']}</p>
  </c:if>
  <v:post action="/admin/import/${job.id}">
    <input type="hidden" name="public" value="${report.madePublicKey}">
    <v:import-counts of="${report}"/>
    <v:name-list text="${t['file.list.will-turn-public']}" names="${report.madePublic}"/>
    <v:name-list text="${t['import.questions']}" names="${report.questions}"/>
    <v:import-choices of="${report}"/>
    <v:notes items="${report.errors}" heading="${t['label.errors']}"/>
    <v:import-columns of="${report}"/>
    <v:import-examples of="${report}"/>
    <v:notes items="${report.warnings}" heading="${t['label.warnings']}"/>
    <div class="save-bar">
      <c:if test="${report.refused gt 0}">
        <v:check
          name="skipErrors"
          label="${t['label.skip-the-rows-with-errors']}"
          checked="${form.flag('skipErrors')}"
        />
      </c:if>
      <button class="btn" name="action" value="preview">${t['label.update-the-preview']}</button>
      <button class="btn btn-primary" name="action" value="import">${t['label.import']}</button>
    </div>
  </v:post>
</v:admin>
