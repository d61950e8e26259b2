<v:admin title="${t.say('preview_of', [job.name])}">
  <c:if test="${refused}"><p class="note bad" role="alert">${f:h(t.nothing_was_imported_because_the_sheet)}</p></c:if>
  <c:if test="${shifted}"><p class="note warning" role="alert">${f:h(t.your_choice_has_changed_how_another)}</p></c:if>
  <c:if test="${morePublic}"><p class="note warning" role="alert">${f:h(t.import_public_files_changed)}</p></c:if>
  <v:post action="/admin/import/${job.id}">
    <input type="hidden" name="public" value="${report.madePublicKey}">
    <dl class="figures panel">
      <v:figure label="${t.new}" value="${format.number(report.created)}"/>
      <v:figure label="${t.changed}" value="${format.number(report.updated)}"/>
      <v:figure label="${t.unchanged}" value="${format.number(report.unchanged)}"/>
      <v:figure label="${t.refused}" value="${format.number(report.refused)}"/>
    </dl>
    <v:name-list text="${t.files_will_turn_public}" names="${report.madePublic}"/>
    <v:notes items="${report.errors}" heading="${t.errors}"/>
    <section class="panel">
      <h2>${f:h(t.columns)}</h2>
      <v:table label="${t.columns}">
        <thead><tr><th>${f:h(t.header)}</th><th class="wide">${f:h(t.example)}</th><th>${f:h(t.read_as)}</th></tr></thead>
        <c:forEach var="column" items="${report.columns}">
          <c:set var="prefix" value="${'#' += column.number += ':'}"/>
          <c:set var="present" value="${prefix += f:label(column.field)}"/>
          <tr>
            <td>${f:h(column.header)}</td>
            <td class="wide">${f:h(column.example)}</td>
            <td>
              <c:if test="${not chosen.contains(present)}"><input type="hidden" name="guessed" value="${present}"></c:if>
              <select class="form-select" name="map" aria-label="${f:h(t.say('meaning_of', [column.header]))}">
                <c:forEach var="field" items="${choices.field}"><v:option value="${prefix += f:label(field)}" text="${t.word('field', field)}" chosen="${present}"/></c:forEach>
              </select>
            </td>
          </tr>
        </c:forEach>
      </v:table>
      <v:field name="decimal" label="${t.decimal_mark_where_a_number_leaves}" type="select">
        <v:option value="" text="${t.as_the_rest_of_the_column}"/>
        <v:option value="point" text="${t.point_is_above_a_thousand}" chosen="${form.get('decimal')}"/>
        <v:option value="comma" text="${t.comma_is_above_a_thousand}" chosen="${form.get('decimal')}"/>
      </v:field>
    </section>
    <c:if test="${not empty report.examples}">
      <section class="panel">
        <h2>${f:h(t.the_first_changes)}</h2>
        <v:table label="${t.the_first_changes}">
          <thead><tr><th>${f:h(t.row)}</th><th>${f:h(t.sku_2)}</th><th>${f:h(t.name)}</th><th>${f:h(t.change)}</th></tr></thead>
          <c:forEach var="example" items="${report.examples}"><tr><td>${example.row}</td><td>${f:h(example.sku)}</td><td>${f:h(example.name)}</td><td class="changes"><c:if test="${example.created}">${f:h(t.new)}</c:if><v:changes items="${example.changes}"/><c:if test="${not example.created and example.newPictures gt 0}"><small>${f:h(t.say('import_pictures_added', [example.newPictures]))}</small></c:if></td></tr></c:forEach>
        </v:table>
      </section>
    </c:if>
    <v:notes items="${report.warnings}" heading="${t.warnings}"/>
    <div class="save-bar">
      <c:if test="${report.refused gt 0}"><v:check name="skipErrors" label="${t.skip_the_rows_with_errors}" checked="${form.flag('skipErrors')}"/></c:if>
      <button class="btn" name="action" value="preview">${f:h(t.update_the_preview)}</button>
      <button class="btn btn-primary" name="action" value="import">${f:h(t.import)}</button>
    </div>
  </v:post>
</v:admin>
