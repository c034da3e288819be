// Runs a page of jsdom as a browser would. jsdom's own way runs the scripts that a page writes too
// late, does not wait for images, and leaves the windows of iframes without WebGL.
'use strict';

const { runInContext } = require('node:vm');
const { defineValues } = require('./define.js');
const { claimScript, loadText, runAddedScripts, runScript } = require('./scripts.js');
const { nextTask, report } = require('./tasks.js');

/** @import { Evaluate } from './scripts.js' */
/** @typedef {(window: any) => void} Install */

/** jsdom takes the document from a window that is closed. */
const isClosed = (/** @type {any} */ window) => !window.document;

/** @type {(dom: any) => Evaluate} */
function evaluatorOf(dom) {
  const { window } = dom;
  return (source, filename) => {
    if (isClosed(window)) return;
    try {
      runInContext(source, dom.getInternalVMContext(), { filename, displayErrors: false });
    } catch (/** @type {any} */ error) {
      const details = { error, message: `${error?.message ?? error}`, filename, cancelable: true };
      if (window.dispatchEvent(new window.ErrorEvent('error', details))) report(error);
    }
  };
}

/**
 * Makes attributes such as `onload` the handlers of their elements.
 * @param {any} window
 */
function compileHandlers(window) {
  for (const element of window.document.querySelectorAll('*')) {
    for (const { name, value } of element.attributes) {
      if (!name.startsWith('on') || !(name in element)) continue;

      // It is compiled when it first runs, so a mistake in it is an exception of that event.
      element[name] = (/** @type {Event} */ event) =>
        new window.Function('event', value).call(event.currentTarget, event);
    }
  }
}

/**
 * Runs each in a task of its own. What one writes follows it in the document, and runs next.
 * @type {(window: any, scripts: any[], evaluate: Evaluate) => Promise<void>}
 */
async function runInOrder(window, scripts, evaluate) {
  const { document } = window;
  for (const script of scripts) {
    let markup = '';
    const write = (/** @type {unknown[]} */ ...parts) => void (markup += parts.join(''));
    const writeln = (/** @type {unknown[]} */ ...parts) => write(...parts, '\n');

    await nextTask();
    if (isClosed(window)) return;
    await runScript(window, script, (source, filename) => {
      defineValues(document, { currentScript: script, write, writeln });
      evaluate(source, filename);
      for (const name of ['currentScript', 'write', 'writeln']) delete document[name];
    });
    if (markup === '') continue;

    const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
    const written = [...content.querySelectorAll('script')].filter(claimScript);
    script.after(content);
    await runInOrder(window, written, evaluate);
  }
}

/** @type {(window: any, url: string) => boolean} */
const isShownAbove = (window, url) =>
  window.location.href === url || (window.parent !== window && isShownAbove(window.parent, url));

/** @type {WeakMap<object, object>} The latest load of each iframe, which alone may show. */
const latestLoads = new WeakMap();

/** @type {(dom: any, frame: any, install: Install) => Promise<void>} */
async function loadFrame(dom, frame, install) {
  const { window } = dom;
  const loading = loadText(window, frame.getAttribute('src'));
  latestLoads.set(frame, loading);

  // As in a browser, a frame whose page is missing stays empty, and no page contains itself.
  const page = await loading.catch(() => undefined);
  if (latestLoads.get(frame) !== loading || isClosed(window)) return;
  if (page && !isShownAbove(window, page.url)) {
    const inner = new dom.constructor(page.text, { url: page.url, runScripts: 'outside-only' });
    frame.contentWindow?.close();
    defineValues(frame, { contentWindow: inner.window, contentDocument: inner.window.document });
    defineValues(inner.window, { parent: window, frameElement: frame });
    await runPage(inner, install);
  }
  if (!isClosed(window)) frame.dispatchEvent(new window.Event('load'));
}

/**
 * Loads the iframes that are there, and later ones as they get a `src` or are added.
 * @type {(dom: any, install: Install) => Promise<unknown>}
 */
function loadFrames(dom, install) {
  const { document, MutationObserver } = dom.window;
  const start = (/** @type {any[]} */ nodes) =>
    [...new Set(nodes)]
      .filter((node) => node.localName === 'iframe' && node.isConnected && node.getAttribute('src'))
      .map((frame) => loadFrame(dom, frame, install).catch(report));

  /** @type {(node: any) => any[]} */
  const withFramesIn = (node) => [node, ...(node.getElementsByTagName?.('iframe') ?? [])];

  /** @param {MutationRecord} record */
  const changedBy = ({ type, target, addedNodes }) =>
    type === 'attributes' ? [target] : Array.from(addedNodes).flatMap(withFramesIn);

  new MutationObserver((/** @type {MutationRecord[]} */ records) =>
    start(records.flatMap(changedBy)),
  ).observe(document, { childList: true, subtree: true, attributeFilter: ['src'] });
  return Promise.all(start(withFramesIn(document)));
}

/** @type {(dom: any, install: Install) => Promise<void>} */
async function runPage(dom, install) {
  const { window } = dom;
  const { document } = window;
  install(window);

  const scripts = [...document.scripts].filter(claimScript);
  const isDeferred = (/** @type {any} */ script) => script.defer && script.hasAttribute('src');
  const evaluate = evaluatorOf(dom);

  // jsdom fires load events of its own, which must pass before the page listens.
  while (!isClosed(window) && document.readyState !== 'complete') await nextTask();
  if (isClosed(window)) return;

  defineValues(document, { readyState: 'loading' });
  compileHandlers(window);
  runAddedScripts(window, evaluate);
  const frames = loadFrames(dom, install);
  await runInOrder(
    window,
    scripts.filter((script) => !isDeferred(script)),
    evaluate,
  );

  defineValues(document, { readyState: 'interactive' });
  await runInOrder(window, scripts.filter(isDeferred), evaluate);
  await nextTask();
  if (isClosed(window)) return;
  document.dispatchEvent(new window.Event('DOMContentLoaded', { bubbles: true }));

  await Promise.allSettled([frames, ...[...document.images].map((image) => image.decode())]);
  await nextTask();
  if (isClosed(window)) return;
  delete document.readyState;
  window.dispatchEvent(new window.Event('load'));
}

module.exports = { runPage };
