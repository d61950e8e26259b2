<v:page title="${heading.text}">
  <jsp:attribute name="head">
    <v:canonical path="${path}" title="${heading.text}"/>
  </jsp:attribute>
  <jsp:body>
    <h1>${f:shown(heading)}</h1>
    <v:prose of="${prose}"/>
  </jsp:body>
</v:page>
