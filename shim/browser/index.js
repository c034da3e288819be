// The entry point of `webgles/browser`. index.d.ts documents it.
'use strict';

const page = require('./page.js');
const { checkPeers } = require('./peers.js');
const { hasOwnRealm, requireIn } = require('./realm.js');
const own = require('./window.js');

/** @type {Set<WeakRef<typeof own>>} A window with a realm of its own has a copy of these files. */
const copies = new Set([new WeakRef(own)]);

/** @type {WeakMap<object, typeof own>} Keeps each equipped document's copy alive. */
const copyOf = new WeakMap();

/** @param {any} window */
function install(window) {
  if (typeof window?.document?.createElement !== 'function') {
    throw new TypeError('install: pass a window of jsdom or happy-dom.');
  }
  if (copyOf.has(window.document)) return;
  checkPeers();

  const copy = hasOwnRealm(window) ? requireIn(window, require.resolve('./window.js')) : own;
  if (copy !== own) copies.add(new WeakRef(copy));
  copy.equipWindow(window);
  copyOf.set(window.document, copy);
}

/** @type {WeakMap<object, Promise<void>>} */
const runs = new WeakMap();

/**
 * A jsdom that runs scripts itself would run each a second time.
 * @param {any} dom
 */
function leavesScriptsToUs(dom) {
  try {
    return Boolean(dom.getInternalVMContext()) && dom.window._runScripts !== 'dangerously';
  } catch {
    return false;
  }
}

/** @param {any} dom */
async function runPage(dom) {
  if (!leavesScriptsToUs(dom)) {
    throw new TypeError("runPage: pass a JSDOM that was made with runScripts: 'outside-only'.");
  }
  if (!runs.has(dom)) runs.set(dom, page.runPage(dom, install));
  return runs.get(dom);
}

async function stepFrames(count = 1) {
  if (!Number.isInteger(count) || count < 0) {
    throw new TypeError('stepFrames: the count must be a whole number, 0 or more.');
  }

  for (let frame = 0; frame < count; frame++) {
    for (const reference of copies) {
      const copy = reference.deref();
      if (copy) await copy.stepFrame();
      else copies.delete(reference);
    }
  }
}

module.exports = { install, runPage, stepFrames };
