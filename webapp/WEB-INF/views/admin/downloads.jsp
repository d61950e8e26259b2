<v:admin title="${t.downloads}">
  <c:if test="${not empty totals}">
    <section class="panel">
      <h2>${f:h(t.most_downloaded)}</h2>
      <v:table label="${t.most_downloaded}">
        <thead><tr><th>${f:h(t.file)}</th><th>${f:h(t.complete)}</th><th>${f:h(t.partial_or_aborted)}</th><th>${f:h(t.sent)}</th></tr></thead>
        <c:forEach var="total" items="${totals}">
          <tr><td><v:file-name file="${files[total.fileId]}"/></td><td>${f:h(format.number(total.complete))}</td><td>${f:h(format.number(total.other))}</td><td>${f:h(format.bytes(total.bytes))}</td></tr>
        </c:forEach>
      </v:table>
    </section>
  </c:if>
  <section class="panel"><h2>${f:h(t.download_log)}</h2><v:download-log path="/admin/downloads"/></section>
</v:admin>
