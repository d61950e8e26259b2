<v:admin title="${t.say('product.trash.question', [product.name])}">
  <v:post action="/admin/products/bulk" cssClass="panel">
    <input type="hidden" name="id" value="${product.id}">
    <p>${f:h(t.say('product.trash.explanation', [trashDays]))}</p>
    <div class="buttons">
      <button class="btn btn-primary" name="action" value="trash">${f:h(t['label.move-to-the-trash'])}</button>
      <a class="btn" href="${root}/admin/products/${product.id}">${f:h(t['label.cancel'])}</a>
    </div>
  </v:post>
</v:admin>
