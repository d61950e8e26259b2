<v:admin title="${done}">
  <section class="panel">
    <p class="note warning" role="alert">${f:h(t.say('bulk.left', [outcome.refused]))}</p>
    <ul class="downloads">
      <c:forEach var="item" items="${outcome.named}">
        <li class="download">
          <div>
            <strong>
              <a href="${root}/admin/products/${item.id}">${f:h(item.name)}</a>
            </strong>
            <small>${f:h(item.reason)}</small>
          </div>
        </li>
      </c:forEach>
    </ul>
    <c:if test="${outcome.refused gt outcome.named.size()}">
      <p>${f:h(t.say('script.and-more', [outcome.refused - outcome.named.size()]))}</p>
    </c:if>
    <div class="save-bar">
      <c:if test="${outcome.changed gt 0 and bulk.action ne 'purge'}">
        <v:post action="${undo}">
          <button class="btn">${f:h(t['label.undo'])}</button>
        </v:post>
      </c:if>
      <a class="btn btn-primary" href="${root}${f:h(bulk.back)}">${f:h(t['label.show-the-products'])}</a>
    </div>
  </section>
</v:admin>
