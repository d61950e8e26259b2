<v:page title="${t['label.api']}">
  <div class="reference">
    <h1>${f:h(t['label.api'])}</h1>
    <p>${f:h(api.description)}</p>
    <a class="btn" href="${root}/api/openapi.json">openapi.json</a>
    <c:forEach var="section" items="${api.sections}">
      <h2>${f:h(section.key)}</h2>
      <c:forEach var="operation" items="${section.value}">
        <details>
          <summary>
            <code><b>${f:h(operation.method)}</b> ${f:h(operation.path)}</code>
            ${f:h(operation.summary)}
          </summary>
          <p>${f:h(operation.description)}</p>
          <v:api-items items="${operation.parameters}" heading="${t['label.parameters']}"/>
          <v:api-items items="${operation.bodies}" heading="${t['label.body']}"/>
          <v:api-items items="${operation.responses}" heading="${t['label.responses']}"/>
        </details>
      </c:forEach>
    </c:forEach>
    <h2>${f:h(t['label.types'])}</h2>
    <c:forEach var="schema" items="${api.schemas}">
      <details>
        <summary>
          <code>${f:h(schema.name)}</code>
        </summary>
        <v:api-items items="${schema.fields}" heading="${t['label.fields']}"/>
      </details>
    </c:forEach>
  </div>
</v:page>
