// The entry point of `webgles/register`: makes the global object a browser's window.
'use strict';

const { install } = require('./index.js');
const { checkPeers } = require('./peers.js');

// A test runner's environment may have brought a document.
if (!globalThis.document) {
  checkPeers('jsdom');
  require('./globals.js').becomeWindow();
}
install(globalThis);

// Bundlers set this, and libraries take a process without it to mean that there is no DOM.
if (globalThis.process) Object.assign(globalThis.process, { browser: true });
