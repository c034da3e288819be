// Runs a document's scripts. jsdom would run those that document.write adds too late for dEQP.
'use strict';

const { readFileSync } = require('node:fs');
const { setImmediate: nextTask } = require('node:timers/promises');
const { runInContext } = require('node:vm');

const SCRIPT_TYPE = /^((text|application)\/javascript)?$/i;

// node:vm looks up each global through a callback, which makes dEQP's arithmetic four times as slow.
const BUSY_GLOBALS = `Math, Array, Number, Object, isNaN, isFinite, ArrayBuffer, Float32Array,
  Int8Array, Int16Array, Int32Array, Uint8Array, Uint16Array, Uint32Array`;

function defineValue(target, name, value) {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

function isRunnable(node) {
  if (node.localName !== 'script') return false;
  const language = node.getAttribute('language');
  return SCRIPT_TYPE.test(node.getAttribute('type') ?? (language ? `text/${language}` : ''));
}

async function runScript(dom, script, onError) {
  await nextTask();
  try {
    // Not script.src: jsdom's URL parser needs built-in functions that pages replace.
    const path = script.getAttribute('src');
    const source = path ? readFileSync(new URL(path, script.baseURI), 'utf8') : script.text;
    const options = { filename: path || 'inline script', displayErrors: false };
    runInContext(source, dom.getInternalVMContext(), options);
    if (path) script.dispatchEvent(new dom.window.Event('load'));
  } catch (error) {
    onError(error);
  }
}

/** Runs the document's scripts in order. Those that one writes, as dEQP's do, come next. */
async function runParsedScripts(dom, onError) {
  const { document } = dom.window;
  const waiting = [...document.scripts].filter(isRunnable);
  let written = [];
  defineValue(document, 'readyState', 'loading');
  defineValue(document, 'write', (markup) => {
    const holder = document.createElement('div');
    holder.innerHTML = markup;
    written.push(...[...holder.children].filter(isRunnable));
  });

  while (waiting.length > 0) {
    await runScript(dom, waiting.shift(), onError);
    waiting.unshift(...written);
    written = [];
  }
  delete document.write;
  delete document.readyState;
}

/** Runs each script in a task of its own, then fires the load events. */
async function runScripts(dom, onError) {
  const { window } = dom;
  const { document } = window;
  // jsdom fires load events of its own, which must pass before the page listens.
  await new Promise((resolve) => window.addEventListener('load', resolve, { once: true }));

  // The suite's finishTest() appends a script to the body.
  const observer = new window.MutationObserver((records) => {
    const added = records.flatMap((record) => [...record.addedNodes]);
    for (const script of added.filter(isRunnable)) runScript(dom, script, onError);
  });
  observer.observe(document.body, { childList: true });

  runInContext(`let { ${BUSY_GLOBALS} } = globalThis;`, dom.getInternalVMContext());

  const onload = document.body.getAttribute('onload');
  if (onload) window.onload = new window.Function('event', onload);
  await runParsedScripts(dom, onError);

  await nextTask();
  document.dispatchEvent(new window.Event('DOMContentLoaded', { bubbles: true }));
  window.dispatchEvent(new window.Event('load'));
}

module.exports = { runScripts };
