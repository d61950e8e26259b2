<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A source's settings, for admins. --%>
<%@ attribute name="of" required="true" type="vitrine.importing.source.Source" %>
<v:post action="/admin/sources/${of.id}" guarded="true" cssClass="panel">
  <h2>${t['label.settings']}</h2>
  <v:opened names="${names}" stored="${stored}"/>
  <v:field name="name" label="${t['label.name']}" extra="required maxlength='100'"/>
  <v:field name="url" label="${t['source.url']}" hint="${t['source.url.hint']}" extra="inputmode='url'"/>
  <div class="beside">
    <v:field name="username" label="${t['source.username']}" extra="autocomplete='off'"/>
    <v:field
      name="password"
      label="${t['label.password']}"
      type="password"
      hint="${stored.get('hasPassword') eq 'true' ? t['source.password.hint'] : ''}"
      extra="autocomplete='new-password'"
    />
  </div>
  <v:field name="schedule" label="${t['source.schedule']}" hint="${t['source.schedule.hint']}" extra="list='schedules'"/>
  <datalist id="schedules">
    <option value="03:00"></option>
    <option value="hourly"></option>
  </datalist>
  <div class="beside">
    <v:field name="missing" label="${t['source.missing-label']}" type="select">
      <v:options of="source.missing" chosen="${form.get('missing')}"/>
    </v:field>
    <v:field name="holdAbovePercent" label="${t['source.hold']}" hint="${t['source.hold.hint']}" extra="inputmode='numeric'"/>
  </div>
  <fieldset id="f-protect">
    <legend class="form-label">${t['source.protect']}</legend>
    <p class="hint">${t['source.protect.hint']}</p>
    <div class="many-checks">
      <c:forEach var="field" items="${protectable}">
        <v:check
          name="protect"
          value="${field.key}"
          label="${field.value}"
          checked="${form.all('protect').contains(field.key)}"
        />
      </c:forEach>
    </div>
  </fieldset>
  <v:field name="protectSpecs" label="${t['source.protect.specs']}" type="textarea" extra="rows='2'"/>
  <v:field name="parameters" label="${t['source.parameters']}" hint="${t['source.parameters.hint']}" type="textarea" extra="rows='6' spellcheck='false' dir='ltr'"/>
  <button class="btn btn-primary">${t['label.save']}</button>
</v:post>
