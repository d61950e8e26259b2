<!doctype html>
<html lang="en">
  <title>${f:h(t['label.that-did-not-work'])}</title>
  <p>${f:h(t['request.not-found'])}</p>
</html>
