<v:admin title="${t['merchant.heading']}">
  <c:if test="${not site.settings.publicPrices}">
    <p class="note warning">${t['merchant.no-prices']}</p>
  </c:if>
  <section class="panel">
    <p>${t['merchant.hint']}</p>
    <v:address url="${root}/export/merchant.xml" label="${t['label.address']}"/>
    <p>${t.say('merchant.counts', [format.number(offered), format.number(results.total)])}</p>
    <ul class="downloads">
      <c:forEach var="item" items="${results.items}">
        <li class="download">
          <div>
            <strong>
              <a href="${root}/admin/products/${item.product.id}">${item.product.name}</a>
            </strong>
            <small>${f:code(item.product.sku)}</small>
          </div>
          <c:forEach var="lack" items="${item.lacks}">
            <span class="tag warning">${t.word('merchant.lack', lack)}</span>
          </c:forEach>
        </li>
      </c:forEach>
    </ul>
  </section>
  <c:if test="${unbuyable.total gt 0}">
    <section class="panel">
      <h2>${t.say('merchant.unbuyable', [format.number(unbuyable.total)])}</h2>
      <p class="note warning">${t['merchant.unbuyable.hint']}</p>
      <ul class="downloads">
        <c:forEach var="product" items="${unbuyable.items}">
          <li class="download">
            <div>
              <strong><a href="${root}/admin/products/${product.id}">${product.name}</a></strong>
              <small>${f:code(product.sku)}</small>
            </div>
          </li>
        </c:forEach>
      </ul>
    </section>
  </c:if>
  <v:pager of="${results.total lt unbuyable.total ? unbuyable : results}" path="/admin/merchant"/>
</v:admin>
