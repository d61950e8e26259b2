<v:admin title="${t.say('edit_n', [file.shownName])}">
  <jsp:attribute name="actions"><a class="btn" href="${root}/admin/files/${file.id}">${f:h(t.back_to_the_file)}</a></jsp:attribute>
  <jsp:body>
    <v:post action="/admin/edit/${file.id}" guarded="true" cssClass="columns even">
      <v:opened names="edits alt" stored="${stored}"/>
      <div>
        <c:if test="${not empty clashes.edits}">
          <v:clash of="${clashes.edits}" label="${t.picture_edits}" theirs="${t.clash_their_edits}"/>
          <div class="preview"><v:picture file="${file}" largest="600" sizes="300px" alt="${t.clash_their_edits}"/></div>
        </c:if>
        <section class="panel" data-cropper data-width="${original.uprightWidth}" data-height="${original.uprightHeight}">
          <h2>${f:h(t.turn_and_crop)}</h2>
          <div hidden data-enhanced>
            <div class="preview">
              <div class="holder">
                <img src="${f:h(links.sized(file, 800))}" alt="${f:h(t.the_whole_picture)}" draggable="false">
                <div class="crop" tabindex="0" role="group" aria-label="${f:h(t.crop_box_arrow_keys_move_it)}"><i data-corner="nw"></i><i data-corner="ne"></i><i data-corner="sw"></i><i data-corner="se"></i></div>
              </div>
            </div>
            <div class="buttons my-3">
              <button type="button" class="btn btn-sm" data-rotate="-90">${f:h(t.rotate_left)}</button>
              <button type="button" class="btn btn-sm" data-rotate="90">${f:h(t.rotate_right)}</button>
              <button type="button" class="btn btn-sm" data-flip="1">${f:h(t.flip_sideways)}</button>
              <button type="button" class="btn btn-sm" data-flip="2">${f:h(t.flip_upside_down)}</button>
            </div>
            <div class="buttons my-3" role="group" aria-label="${f:h(t.shape_of_the_crop)}">
              <button type="button" class="btn btn-sm" data-aspect="" aria-pressed="true">${f:h(t.free)}</button>
              <c:forTokens var="aspect" items="1:1 4:3 3:2 16:9 4:5" delims=" "><button type="button" class="btn btn-sm" data-aspect="${aspect}" aria-pressed="false">${aspect}</button></c:forTokens>
              <button type="button" class="btn btn-sm" data-uncrop>${f:h(t.no_crop)}</button>
            </div>
          </div>
          <div class="pair">
            <v:field name="rotate" label="${t.rotation}" type="select"><c:forTokens var="degrees" items="0 90 180 270" delims=" "><v:option value="${degrees}" text="${degrees}°" chosen="${form.get('rotate')}"/></c:forTokens></v:field>
            <v:field name="flip" label="${t.flip}" type="select"><v:option value="" text="${t.none}"/><v:options of="flip" chosen="${form.get('flip')}"/></v:field>
          </div>
          <div class="pair">
            <v:field name="crop.x" label="${t.left}" type="number" extra="min='0'"/>
            <v:field name="crop.y" label="${t.top}" type="number" extra="min='0'"/>
            <v:field name="crop.width" label="${t.width}" type="number" extra="min='1'"/>
            <v:field name="crop.height" label="${t.height}" type="number" extra="min='1'"/>
          </div>
        </section>
        <v:watermarks/>
      </div>
      <div>
        <v:live-preview>
          <p class="hint">${f:h(t.click_the_result_to_set_the)}</p>
          <div class="pair">
            <v:field name="focus.x" label="${t.focus_across_to}" type="number" extra="min='0' max='1' step='any'"/>
            <v:field name="focus.y" label="${t.focus_down_to}" type="number" extra="min='0' max='1' step='any'"/>
          </div>
          <v:field name="alt" label="${t.alt_text}"/>
        </v:live-preview>
      </div>
      <v:save-bar><button class="btn" name="action" value="revert" formnovalidate data-confirm="${f:h(t.drop_all_edits_of_this_picture)}">${f:h(t.revert_to_original)}</button></v:save-bar>
    </v:post>
  </jsp:body>
</v:admin>
