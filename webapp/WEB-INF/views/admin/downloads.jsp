<v:admin title="${t['label.downloads']}">
  <c:if test="${not empty totals}">
    <section class="panel">
      <h2>${f:h(t['label.most-downloaded'])}</h2>
      <v:table label="${t['label.most-downloaded']}">
        <thead>
          <tr>
            <th>${f:h(t['label.file'])}</th>
            <th>${f:h(t['label.complete'])}</th>
            <th>${f:h(t['label.partial-or-aborted'])}</th>
            <th>${f:h(t['label.sent'])}</th>
          </tr>
        </thead>
        <c:forEach var="total" items="${totals}">
          <tr>
            <td>
              <v:file-name file="${files[total.fileId]}"/>
            </td>
            <td>${f:h(format.number(total.complete))}</td>
            <td>${f:h(format.number(total.other))}</td>
            <td>${f:h(format.bytes(total.bytes))}</td>
          </tr>
        </c:forEach>
      </v:table>
    </section>
  </c:if>
  <section class="panel">
    <h2>${f:h(t['label.download-log'])}</h2>
    <v:download-log path="/admin/downloads"/>
  </section>
</v:admin>
