// The behaviours of the staff pages.
import { enhance } from './page.js';
import './menus.js';
import './forms.js';
import './bulk.js';
import './copy.js';
import './poll.js';
import './shelves.js';
import './specs.js';
import './translations.js';
import './uploader.js';
import './release.js';
import './preview.js';
import './cropper.js';
import './suggest.js';
import './filters.js';

enhance(document);
