<v:admin title="${t['label.activity']}">
  <section class="panel">
    <c:if test="${empty results.items}">
      <v:nothing path="/admin/activity"/>
    </c:if>
    <c:if test="${not empty results.items}">
      <v:table label="${t['label.activity']}" cssClass="log">
        <thead>
          <tr>
            <th>${f:h(t['label.when'])}</th>
            <th>${f:h(t['label.who'])}</th>
            <th>${f:h(t['label.what'])}</th>
            <th>${f:h(t['label.change'])}</th>
          </tr>
        </thead>
        <c:forEach var="entry" items="${results.items}">
          <tr>
            <td>${f:h(format.time(entry.at))}</td>
            <td>${f:h(entry.actor)}</td>
            <td>
              ${f:h(entry.subject.name)}<small>${f:h(t.word('subject', entry.subject.kind))}</small>
            </td>
            <td class="changes">
              ${f:h(t.word('verb', entry.verb))}
              <v:changes items="${entry.changes}"/>
            </td>
          </tr>
        </c:forEach>
      </v:table>
    </c:if>
    <v:pager of="${results}" path="/admin/activity"/>
  </section>
</v:admin>
