<v:page title="${t['enquiry.yours']}">
  <h1>${t['enquiry.yours']}</h1>
  <v:post action="/enquiry" multipart="true" cssClass="enquiry">
    <%-- Enter presses a form's first button, which must remove nothing. --%>
    <button hidden name="action" value="update" formnovalidate>${t['enquiry.update']}</button>
    <v:hidden name="single" values="${form.all('single')}"/>
    <input type="hidden" name="known" value="<c:forEach var='line' items='${lines}'>${line.row.wish.key}${' '}</c:forEach>">
    <section>
      <c:if test="${empty lines}">
        <p>${t['enquiry.list.empty']}</p>
      </c:if>
      <ul class="downloads">
        <c:forEach var="line" items="${lines}" varStatus="at">
          <v:enquiry-line of="${line}" place="${at.index}"/>
        </c:forEach>
      </ul>
      <c:if test="${not form.has('single')}">
        <v:field name="paste" label="${t['enquiry.paste']}" type="textarea" extra="rows='4'" hint="${t['enquiry.paste.hint']}"/>
        <v:field name="file" label="${t['enquiry.sheet']}" type="file" extra="accept='.csv,.txt,.xls,.xlsx'"/>
        <button class="btn" name="action" value="update" formnovalidate>${t['enquiry.update']}</button>
      </c:if>
    </section>
    <section>
      <v:field name="name" label="${t['enquiry.name']}" extra="required autocomplete='name'"/>
      <v:field name="email" label="${t['enquiry.email']}" type="email" extra="required autocomplete='email'"/>
      <v:field name="company" label="${t['enquiry.company']}" extra="autocomplete='organization'"/>
      <v:field name="message" label="${t['enquiry.message']}" type="textarea" extra="rows='6'"/>
      <label hidden>${t['enquiry.trap.label']} <input name="subject" autocomplete="off"></label>
      <p class="hint">${t.say('enquiry.kept', [site.look.enquiryDays])}</p>
      <button class="btn btn-primary" name="action" value="send">${t['enquiry.send']}</button>
    </section>
  </v:post>
</v:page>
