// Runs classic script elements, for a DOM that does not do so itself.
'use strict';

const { Buffer } = require('node:buffer');
const { load, resolve } = require('./addresses.js');
const { nextTask, report } = require('./tasks.js');

/** @typedef {(source: string, filename: string) => void} Evaluate */

const CLASSIC_TYPE = /^((text|application)\/javascript)?$/i;
const LONGEST_FILENAME = 200;

/** A script runs once, however often it is moved. */
const claimed = new WeakSet();

/**
 * Whether the node is a classic script that has yet to run. The caller must then run it.
 * @param {any} node
 */
function claimScript(node) {
  if (node.localName !== 'script' || claimed.has(node)) return false;

  const language = node.getAttribute('language');
  const type = node.getAttribute('type') ?? (language ? `text/${language}` : '');
  if (!CLASSIC_TYPE.test(type.trim())) return false;

  claimed.add(node);
  return true;
}

/**
 * The text at an address, in a task of its own.
 * @type {(window: any, address: string) => Promise<{text: string, url: string}>}
 */
async function loadText(window, address) {
  const url = resolve(window, address);
  const { bytes } = await load(window, url).finally(nextTask);
  return { text: Buffer.from(bytes).toString(), url: url.href };
}

/** @type {(window: any, script: any, evaluate: Evaluate) => Promise<void>} */
async function runScript(window, script, evaluate) {
  const address = script.getAttribute('src');
  if (address === null) return evaluate(script.text, 'script');

  let source;
  try {
    source = (await loadText(window, address)).text;
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    return void script.dispatchEvent(Object.assign(new window.Event('error'), { message }));
  }
  evaluate(source, address.slice(0, LONGEST_FILENAME));
  script.dispatchEvent(new window.Event('load'));
}

/**
 * Libraries load their decoders by adding a script element.
 * @type {(window: any, evaluate: Evaluate) => void}
 */
function runAddedScripts(window, evaluate) {
  const observer = new window.MutationObserver((/** @type {MutationRecord[]} */ records) => {
    const added = records.flatMap(({ addedNodes }) => Array.from(addedNodes));
    for (const script of added.filter(claimScript)) {
      runScript(window, script, evaluate).catch(report);
    }
  });
  observer.observe(window.document, { childList: true, subtree: true });
}

module.exports = { claimScript, loadText, runAddedScripts, runScript };
