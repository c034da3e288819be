// Equips a DOM's window.
'use strict';

const { defineMissing, defineValues } = require('./define.js');
const { equipElements } = require('./elements.js');
const { FontFaceSet } = require('./fonts.js');
const { stepFrame } = require('./frames.js');
const { equipLayout } = require('./layout.js');
const { equipScope } = require('./scope.js');
const { setImmediate } = require('./tasks.js');

/**
 * jsdom's own waits for a timer, and leaves out the source, by which a script knows its messages.
 * @param {any} window
 */
function definePostMessage(window) {
  /** @param {unknown} data */
  function postMessage(data) {
    const event = new window.MessageEvent('message', { data });
    defineValues(event, { source: window.self });
    setImmediate(() => window.dispatchEvent(event));
  }
  defineValues(window, { postMessage });
}

/** @param {any} window */
function equipWindow(window) {
  equipScope(window);
  equipElements(window);
  equipLayout(window);
  definePostMessage(window);

  // No query matches, and so none ever changes.
  const listening = { addListener() {}, removeListener() {} };
  const matchMedia = (/** @type {string} */ media) =>
    Object.assign(new window.EventTarget(), listening, { media, matches: false });

  defineMissing(window, { matchMedia, PointerEvent: window.MouseEvent });
  if (window.screen?.width === 0) {
    const { innerWidth: width, innerHeight: height } = window;
    defineValues(window.screen, { width, height, availWidth: width, availHeight: height });
  }
  defineMissing(window.document, { fonts: new FontFaceSet() });
}

module.exports = { equipWindow, stepFrame };
