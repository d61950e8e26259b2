<v:admin title="${t.import_a_sheet}">
  <v:post action="/admin/import" multipart="true" cssClass="panel">
    <p>${f:h(t.bring_a_csv_tsv_or_xlsx)}</p>
    <v:field name="file" label="${t.spreadsheet}" type="file" extra="required" hint="${t.clear_hint}"/>
    <button class="btn btn-primary">${f:h(t.preview)}</button>
  </v:post>
</v:admin>
