<v:admin title="${t['label.settings']}">
  <v:post action="/admin/settings" multipart="true" guarded="true" cssClass="panel">
    <v:opened names="${names}" stored="${stored}"/>
    <c:forEach var="logo" items="${[site.logo, site.darkLogo, site.icon]}">
      <c:if test="${not empty logo and logo.visibility ne 'PUBLIC'}">
        <p class="note warning">${t.say('settings.logo.hidden', [logo.shownName])}</p>
      </c:if>
    </c:forEach>
    <c:if test="${not empty newCurrency}">
      <p class="note warning" role="alert">${t.say('settings.currency.ask', [site.settings.currency, newCurrency])}</p>
    </c:if>
    <input
      type="hidden"
      name="confirmedCurrency"
      value="${empty newCurrency ? form.get('confirmedCurrency') : newCurrency}"
    >
    <v:setting name="title" label="${t['label.title']}"/>
    <div class="beside">
      <v:setting name="locale" label="${t['settings.locale']}" hint="${t['settings.locale.hint']}"/>
      <v:setting name="languages" label="${t['settings.languages']}" hint="${t['settings.languages.hint']}"/>
    </div>
    <div class="beside">
      <v:setting name="currency" label="${t['settings.currency']}" hint="${t['settings.currency.hint']}"/>
      <v:setting
        name="priceDecimals"
        label="${t['settings.price-decimals']}"
        hint="${t['settings.price-decimals.hint']}"
        extra="inputmode='numeric'"
      />
      <v:setting
        name="timeZone"
        label="${t['settings.time-zone']}"
        hint="${t['settings.time-zone.hint']}"
        extra="list='zones'"
      />
    </div>
    <div class="beside">
      <v:field name="pricesFor" label="${t['settings.prices-for']}" type="select" hint="${t['settings.prices-for.hint']}">
        <v:option value="everyone" text="${t['audience.everyone']}" chosen="${form.get('pricesFor')}"/>
        <v:option value="customers" text="${t['audience.customers']}" chosen="${form.get('pricesFor')}"/>
      </v:field>
      <v:field name="priceNote" label="${t['settings.price-note']}" hint="${t['settings.price-note.hint']}"/>
    </div>
    <datalist id="zones">
      <c:forEach var="zone" items="${zones}">
        <option value="${zone}"></option>
      </c:forEach>
    </datalist>
    <div class="beside">
      <v:field
        name="logoId"
        label="${t['label.logo']}"
        type="select"
        theirs="${empty site.logo ? t['label.none'] : site.logo.shownName}"
      >
        <v:logo-options publishes="true" chosen="${form.get('logoId')}"/>
      </v:field>
      <v:field name="file" label="${t['label.or-upload-a-logo']}" type="file" extra="accept='image/*'"/>
    </div>
    <div class="beside">
      <v:field
        name="darkLogoId"
        label="${t['settings.dark-logo']}"
        type="select"
        theirs="${empty site.darkLogo ? t['label.none'] : site.darkLogo.shownName}"
      >
        <v:logo-options publishes="true" chosen="${form.get('darkLogoId')}"/>
      </v:field>
      <v:field name="darkFile" label="${t['settings.dark-logo.upload']}" type="file" extra="accept='image/*'"/>
    </div>
    <v:site-choices/>
    <v:field name="footer" label="${t['label.footer-text']}"/>
    <v:field
      name="enquiryEmail"
      label="${t['label.enquiry-email']}"
      type="email"
      hint="${t['settings.enquiry-email.hint']}"
    />
    <v:field name="enquiryDays" label="${t['settings.enquiry-days']}" extra="inputmode='numeric'"/>
    <button class="btn btn-primary">${t['label.save']}</button>
  </v:post>
  <v:post action="/admin/mail/test" cssClass="panel">
    <h2>${t['mail.heading']}</h2>
    <p>${empty mailServer ? t['mail.no-server'] : t.say('mail.server', [mailServer])}</p>
    <c:if test="${not empty mailServer}">
      <button class="btn">${t['mail.test.send']}</button>
    </c:if>
  </v:post>
</v:admin>
