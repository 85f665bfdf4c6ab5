// The curl lines come last, since they leave on the server what they create.
import './outage.js';
import './nginx.js';
import './curl-lines.js';
