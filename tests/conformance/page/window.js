// Makes Node's own global object the window of a jsdom document, and runs the page's scripts in it.
// jsdom would run them in a realm of their own, whose TypeError, Array and typed arrays are not the
// ones that the binding throws and returns.
'use strict';

const { readFileSync } = require('node:fs');
const { setImmediate: nextTask } = require('node:timers/promises');
const { runInThisContext } = require('node:vm');

const SELF_NAMES = ['window', 'self', 'parent', 'top', 'frames'];
const SCRIPT_TYPE = /^((text|application)\/javascript)?$/i;

function defineValue(target, name, value) {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** A page may replace any of these with a variable of its own, except for the event handlers. */
function forwardToWindow(window, name) {
  const isHandler = name.startsWith('on');
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get: () => window[name],
    set(value) {
      if (isHandler) window[name] = value;
      else defineValue(globalThis, name, value);
    },
  });
}

function exposeWindow(window) {
  for (const name of Object.getOwnPropertyNames(window)) {
    if (!(name in globalThis) && !name.startsWith('_')) forwardToWindow(window, name);
  }
  for (const name of SELF_NAMES) defineValue(globalThis, name, globalThis);
  for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent']) {
    defineValue(globalThis, name, window[name].bind(window));
  }
  for (const element of window.document.querySelectorAll('[id]')) {
    defineValue(Object.getPrototypeOf(globalThis), element.id, element);
  }

  // jsdom's leaves out the source, which the suite checks, and waits for a timer.
  defineValue(globalThis, 'postMessage', (data) => {
    const event = Object.assign(new window.Event('message'), { data, source: globalThis });
    setImmediate(() => window.dispatchEvent(event));
  });
}

function openWindow(JSDOM, url, onError) {
  const { window } = new JSDOM(readFileSync(new URL(url), 'utf8'), { url });
  window.addEventListener('error', (event) => {
    event.preventDefault();
    onError(event.error);
  });
  exposeWindow(window);
  return window;
}

function isRunnable(node) {
  if (node.localName !== 'script') return false;
  const language = node.getAttribute('language');
  return SCRIPT_TYPE.test(node.getAttribute('type') ?? (language ? `text/${language}` : ''));
}

async function runScript(script, onError) {
  await nextTask();
  try {
    // Not script.src: jsdom's URL parser needs built-in functions that pages replace.
    const path = script.getAttribute('src');
    const source = path ? readFileSync(new URL(path, script.baseURI), 'utf8') : script.text;
    runInThisContext(source, { filename: path || 'inline script', displayErrors: false });
  } catch (error) {
    onError(error);
  }
}

/** Runs each script in a task of its own, then fires the load events. */
async function runScripts(window, onError) {
  const { document } = window;
  // jsdom fires load events of its own, which must pass before the page listens.
  await new Promise((resolve) => window.addEventListener('load', resolve, { once: true }));

  // The suite's finishTest() appends a script to the body.
  const observer = new window.MutationObserver((records) => {
    const added = records.flatMap((record) => [...record.addedNodes]);
    for (const script of added.filter(isRunnable)) runScript(script, onError);
  });
  observer.observe(document.body, { childList: true });

  const onload = document.body.getAttribute('onload');
  if (onload) window.onload = new Function('event', onload);
  for (const script of [...document.scripts].filter(isRunnable)) await runScript(script, onError);

  await nextTask();
  document.dispatchEvent(new window.Event('DOMContentLoaded', { bubbles: true }));
  window.dispatchEvent(new window.Event('load'));
}

module.exports = { openWindow, runScripts };
