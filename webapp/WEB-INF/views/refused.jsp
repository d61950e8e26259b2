<!doctype html>
<html lang="en">
<title>${f:h(t.that_did_not_work)}</title>
<p>${f:h(t.there_is_nothing_at_this_address)}</p>
</html>
