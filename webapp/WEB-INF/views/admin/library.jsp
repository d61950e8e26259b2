<c:set var="query" value="${site.query}"/>
<c:set var="kept" value="${query.only('q folder kind visibility unused trashed sort view page')}"/>
<v:admin title="${t.library}">
  <v:name-list text="${t.these_files_matched_no_sku_they}" names="${unmatched}"/>
  <v:name-list text="${t.files_turned_public}" names="${madePublic}"/>
  <div class="columns">
    <div>
      <v:post action="/admin/library/upload${kept}" multipart="true" cssClass="panel">
        <input type="hidden" name="folder" value="${f:h(query.get('folder'))}">
        <v:check name="match" value="sku" label="${t.attach_each_file_to_the_product}" checked="false"/>
        <p class="hint">${f:h(t.attached_files_turn_public)}</p>
        <v:dropzone/>
        <button class="btn btn-primary" data-plain>${f:h(t.upload)}</button>
      </v:post>
      <section class="panel">
        <form class="toolbar" action="${root}/admin/library" role="search">
          <v:keep names="folder trashed"/>
          <v:search label="${t.search_the_library}"/>
          <select class="form-select" name="kind" aria-label="${f:h(t.kind)}"><v:option value="" text="${t.any_kind}"/><v:options of="kind" chosen="${query.get('kind')}"/></select>
          <select class="form-select" name="visibility" aria-label="${f:h(t.visibility)}"><v:option value="" text="${t.any_visibility}"/><v:options of="visibility" chosen="${query.get('visibility')}"/></select>
          <select class="form-select" name="sort" aria-label="${f:h(t.sort_by)}"><v:option value="" text="${t.newest}"/><v:option value="name" text="${t.name}" chosen="${query.get('sort')}"/><v:option value="size" text="${t.largest}" chosen="${query.get('sort')}"/></select>
          <select class="form-select" name="view" aria-label="${f:h(t.layout)}"><v:option value="" text="${t.grid}"/><v:option value="table" text="${t.table}" chosen="${query.get('view')}"/></select>
          <v:check name="unused" label="${t.unused}" checked="${query.flag('unused')}"/>
          <button class="btn">${f:h(t.filter)}</button>
        </form>
        <div id="files" data-after-upload>
          <c:if test="${empty results.items}"><v:nothing path="/admin/library"/></c:if>
          <c:if test="${not empty results.items}">
            <v:post action="/admin/library/bulk${kept}">
              <v:bulk-bar trash="${query.flag('trashed')}">
                <option value="move" data-value>${f:h(t.move_to_folder)}</option>
                <option value="rename" data-value>${f:h(t.rename_and_number)}</option>
                <option value="title" data-value>${f:h(t.set_title)}</option>
                <option value="copy">${f:h(t.copy_2)}</option>
                <option value="zip" data-download>${f:h(t.download_as_a_zip)}</option>
                <option value="watermark">${f:h(t.watermark)}</option>
                <option value="public">${f:h(t.show_to_everyone)}</option>
                <option value="customers">${f:h(t.show_to_customers_only)}</option>
                <option value="private">${f:h(t.show_to_staff_only)}</option>
              </v:bulk-bar>
              <datalist id="values"><c:forEach var="path" items="${folders}"><option value="${f:h(path)}"></option></c:forEach></datalist>
              <v:file-list/>
            </v:post>
          </c:if>
          <v:pager of="${results}" path="/admin/library"/>
        </div>
      </section>
    </div>
    <div><v:folders/></div>
  </div>
</v:admin>
