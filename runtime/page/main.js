// Sets a page's globals, and exports what main.c calls.
'use strict';

const console = require('./console.js');
const elements = require('./elements.js');
const files = require('./files.js');
const { queueInput } = require('./input.js');
const tasks = require('./tasks.js');

const { addEventListener, removeEventListener, dispatchEvent } = EventTarget.prototype;

Object.assign(globalThis, elements.globals, files.globals, tasks.globals, {
  window: globalThis,
  self: globalThis,
  console,
  navigator: { userAgent: 'Mozilla/5.0 (X11; Linux) webgles' },
  devicePixelRatio: 1,
  addEventListener,
  removeEventListener,
  dispatchEvent,
});

Object.defineProperties(globalThis, {
  innerWidth: { get: () => elements.viewport.width, configurable: true },
  innerHeight: { get: () => elements.viewport.height, configurable: true },
});

/** Once the script has run. */
function queueLoad() {
  const { document } = elements.globals;
  tasks.queueTask(() => {
    document.readyState = 'complete';
    const ready = new Event('DOMContentLoaded');
    document.dispatchEvent(ready);
    dispatchEvent.call(globalThis, ready);
  });
  tasks.queueTask(() => dispatchEvent.call(globalThis, new Event('load')));
}

module.exports = { ...tasks, ...elements, queueInput, queueLoad };
