// The behaviours of the public pages, which all work without them.
import './menus.js';
import './gallery.js';
import './lightbox.js';
import './suggest.js';
import './filters.js';
import './compare.js';
