// Makes Node's own global object the window of a jsdom document. A realm of jsdom's own would have
// other arrays and errors than the program's modules.
'use strict';

const vm = require('node:vm');
const { nodeGlobal } = require('../node/host.js');
const { workingFolder } = require('./addresses.js');
const { defineMembers, defineValues } = require('./define.js');
const { peer } = require('./peers.js');
const { runAddedScripts } = require('./scripts.js');
const { report } = require('./tasks.js');

/** Node has these too, but the document takes only its own. */
const OF_THE_DOM = ['CustomEvent', 'Event', 'EventTarget', 'MessageEvent', 'navigator', 'location'];

/** A page that runs a script has an element for it, which libraries look for. */
const MARKUP = '<!doctype html><script type="module"></script>';

const SELF_NAMES = ['window', 'self', 'parent', 'top', 'frames'];

/** @type {(name: string, get: () => unknown, set?: (value: unknown) => void) => void} */
function defineAccessor(name, get, set) {
  set ??= (value) => defineValues(globalThis, { [name]: value });
  Object.defineProperty(globalThis, name, { get, set, configurable: true });
}

/** @param {any} window */
function forwardMembers(window) {
  const dispatchOwn = 'dispatchEvent' in globalThis ? globalThis.dispatchEvent : null;

  for (const name of Object.getOwnPropertyNames(window)) {
    if (name.startsWith('_') || (name in globalThis && !OF_THE_DOM.includes(name))) continue;

    // A program may replace any of them with a variable of its own, but for the event handlers.
    const setHandler = (/** @type {unknown} */ handler) => void (window[name] = handler);
    defineAccessor(name, () => window[name], name.startsWith('on') ? setHandler : undefined);
  }

  // Deno sends events of its own through dispatchEvent.
  defineValues(globalThis, {
    addEventListener: window.addEventListener.bind(window),
    removeEventListener: window.removeEventListener.bind(window),
    dispatchEvent: (/** @type {Event} */ event) =>
      dispatchOwn && !(event instanceof window.Event)
        ? dispatchOwn(event)
        : window.dispatchEvent(event),
  });
  defineValues(globalThis, Object.fromEntries(SELF_NAMES.map((name) => [name, globalThis])));
  defineValues(window.document, { defaultView: globalThis });
}

/**
 * The global AbortController stays Node's, for Node's own modules. jsdom refuses its signals.
 * @param {any} window
 */
function acceptNodeSignals(window) {
  const { prototype } = window.EventTarget;
  const { addEventListener } = prototype;
  const twins = new WeakMap();

  /** @param {AbortSignal} signal */
  function twinOf(signal) {
    if (!twins.has(signal)) {
      const twin = new window.AbortController();
      if (signal.aborted) twin.abort();
      signal.addEventListener('abort', () => twin.abort());
      twins.set(signal, twin.signal);
    }
    return twins.get(signal);
  }

  defineMembers(prototype, {
    /** @type {(type: string, listener: unknown, options?: any) => void} */
    addEventListener(type, listener, options = undefined) {
      const signal = options?.signal;
      if (!(signal instanceof AbortSignal))
        return addEventListener.call(this, type, listener, options);

      return addEventListener.call(this, type, listener, { ...options, signal: twinOf(signal) });
    },
  });
}

/** jsdom gives a file: page no storage. This one lasts as long as the process. */
function defineStorage() {
  /** @type {any} */
  let owner;
  for (const name of ['localStorage', 'sessionStorage']) {
    defineAccessor(name, () => {
      owner ??= new (peer('jsdom').JSDOM)('', { url: 'http://localhost/' }).window;
      return owner[name];
    });
  }
}

/** @type {import('./scripts.js').Evaluate} */
function evaluate(source, filename) {
  // In a test runner's realm, only eval reaches the global object.
  if (globalThis !== nodeGlobal) globalThis.eval(source);
  else vm.runInThisContext(source, { filename });
}

/**
 * jsdom only logs a listener's exception, and a script would end as if all were well.
 * @param {any} error
 */
function reportOfDom(error) {
  if (/^unhandled.exception$/.test(error.type)) report(error.cause ?? error.detail);
  else console.warn(`jsdom: ${error.message}`);
}

function becomeWindow(markup = MARKUP, url = workingFolder()) {
  const { JSDOM, VirtualConsole } = peer('jsdom');
  const virtualConsole = new VirtualConsole().on('jsdomError', reportOfDom);
  const { window } = new JSDOM(markup, { url, virtualConsole, pretendToBeVisual: true });

  acceptNodeSignals(window);
  forwardMembers(window);
  defineStorage();

  // jsdom's is "null", which tells a library that it is in a sandbox.
  defineValues(globalThis, { origin: 'file://' });
  defineValues(globalThis, { focus() {}, blur() {} });
  runAddedScripts(globalThis, evaluate);
}

module.exports = { becomeWindow };
