<v:page title="${t.api}">
  <div class="reference">
    <h1>${f:h(t.api)}</h1>
    <p>${f:h(api.description)}</p>
    <a class="btn" href="${root}/api/openapi.json">openapi.json</a>
    <c:forEach var="section" items="${api.sections}">
      <h2>${f:h(section.key)}</h2>
      <c:forEach var="operation" items="${section.value}">
        <details>
          <summary><code><b>${f:h(operation.method)}</b> ${f:h(operation.path)}</code> ${f:h(operation.summary)}</summary>
          <p>${f:h(operation.description)}</p>
          <v:api-items items="${operation.parameters}" heading="${t.parameters}"/>
          <v:api-items items="${operation.bodies}" heading="${t.body}"/>
          <v:api-items items="${operation.responses}" heading="${t.responses}"/>
        </details>
      </c:forEach>
    </c:forEach>
    <h2>${f:h(t.types)}</h2>
    <c:forEach var="schema" items="${api.schemas}">
      <details><summary><code>${f:h(schema.name)}</code></summary><v:api-items items="${schema.fields}" heading="${t.fields}"/></details>
    </c:forEach>
  </div>
</v:page>
