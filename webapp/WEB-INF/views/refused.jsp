<!doctype html>
<html lang="${f:h(t.tag)}">
  <title>${f:h(t['label.that-did-not-work'])}</title>
  <p>${f:h(t['request.not-found'])}</p>
</html>
