// Loads the package's files again in the realm of a window that runs scripts of its own, so that
// those get arrays and errors that pass their instanceof.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

/** These concern the process, and not a realm. */
const SHARED = [require.resolve('./peers.js'), require.resolve('../node/host.js')];

/**
 * happy-dom shares its classes between windows, so one of its windows never counts.
 * @type {(window: any) => boolean}
 */
const hasOwnRealm = (window) =>
  typeof window.Object === 'function' &&
  window.Object !== Object &&
  window.HTMLCanvasElement.prototype instanceof window.Object;

/** @type {(window: any, entry: string) => any} */
function requireIn(window, entry) {
  /** @type {Map<string, {exports: unknown}>} */
  const modules = new Map();

  /** @type {(file: string) => unknown} */
  function load(file) {
    if (!path.isAbsolute(file) || SHARED.includes(file)) return require(file);
    if (modules.has(file)) return modules.get(file)?.exports;

    const module = { exports: {} };
    modules.set(file, module);

    const folder = path.dirname(file);
    const requireHere = (/** @type {string} */ name) =>
      load(name.startsWith('.') ? path.join(folder, name) : name);
    const source = `${fs.readFileSync(file, 'utf8')}\n//# sourceURL=${file}`;
    new window.Function('module', 'require', '__dirname', source)(module, requireHere, folder);
    return module.exports;
  }
  return load(entry);
}

module.exports = { hasOwnRealm, requireIn };
