<v:admin title="${t.say('delete', [product.name])}">
  <v:post action="/admin/products/bulk" cssClass="panel">
    <input type="hidden" name="id" value="${product.id}">
    <p>${f:h(t.say('it_moves_to_the_trash_from', [trashDays]))}</p>
    <div class="buttons">
      <button class="btn btn-primary" name="action" value="trash">${f:h(t.move_to_the_trash)}</button>
      <a class="btn" href="${root}/admin/products/${product.id}">${f:h(t.cancel)}</a>
    </div>
  </v:post>
</v:admin>
