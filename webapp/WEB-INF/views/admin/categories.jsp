<c:set var="chosen" value="${empty form ? site.query.get('from') : form.get('from')}"/>
<v:admin title="${t['category.heading']}">
  <c:if test="${empty categories}">
    <p class="panel">${t['category.none']}</p>
  </c:if>
  <c:if test="${not empty categories}">
    <div class="columns even">
      <v:post action="/admin/categories" cssClass="panel">
        <v:once/>
        <h2>${t['category.move.heading']}</h2>
        <v:field name="from" label="${t['label.category']}" type="select">
          <c:forEach var="category" items="${categories}">
            <v:option value="${category.path}" text="${category.path}" chosen="${chosen}"/>
          </c:forEach>
        </v:field>
        <v:field
          name="to"
          label="${t['category.move.to']}"
          value="${chosen}"
          extra="required list='paths'"
          hint="${t['category.move.hint']}"
        />
        <datalist id="paths">
          <c:forEach var="category" items="${categories}">
            <option value="${category.path}"></option>
          </c:forEach>
        </datalist>
        <button class="btn btn-primary">${t['label.save']}</button>
      </v:post>
      <section class="panel">
        <v:table label="${t['category.heading']}">
          <thead>
            <tr>
              <th>${t['label.category']}</th>
              <th>${t['label.products']}</th>
              <td></td>
            </tr>
          </thead>
          <c:forEach var="category" items="${categories}">
            <tr>
              <td class="level-${category.depth gt 3 ? 3 : category.depth}">
                <a href="${root}/admin/products?category=${f:url(category.path)}">${category.name}</a>
              </td>
              <td>${format.number(category.count)}</td>
              <td class="tight">
                <a class="btn btn-sm" href="${root}/admin/categories/page?category=${f:url(category.path)}">
                  ${t['category.page']}
                </a>
                <a class="btn btn-sm" href="${root}/admin/categories?from=${f:url(category.path)}#f-to">
                  ${t['category.rename']}
                </a>
                <a class="btn btn-sm" href="${root}/admin/specs/layout?category=${f:url(category.path)}">
                  ${t['spec.layout.heading']}
                </a>
              </td>
            </tr>
          </c:forEach>
        </v:table>
      </section>
    </div>
  </c:if>
</v:admin>
