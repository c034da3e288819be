// Node.js as the binding's host. lib/engine.js says what it must supply.
'use strict';

const { afterTask, nodeGlobal } = require('./host.js');
const { Buffer } = require('node:buffer');
const fs = require('node:fs');
const process = require('node:process');
const { isAnyArrayBuffer } = require('node:util').types;
const { FINGERPRINT } = require('../lib/signatures.js');
const { BUNDLED } = require('./bundled.js');
const { CHECKOUT_ADDON, IS_BUNDLED, PACKAGED_ADDON } = require('./paths.js');
const { createPngEncoder } = require('./png.js');

/** @import { Addon, Engine } from '../lib/engine.js' */

const REBUILD = 'Run "npm rebuild webgles", or "./dev test" in a checkout.';

/** @returns {string} */
function findAddon() {
  const found = process.env.WEBGLES_ADDON || [PACKAGED_ADDON, CHECKOUT_ADDON].find(fs.existsSync);
  if (!found && IS_BUNDLED) throw new Error(BUNDLED);
  if (!found) throw new Error(`webgles: the addon has not been built. ${REBUILD}`);
  return fs.existsSync(found) ? fs.realpathSync(found) : found;
}

/**
 * Unlike require, dlopen gives each copy of this module its own contexts and mailbox.
 * @type {(file: string) => Addon}
 */
function load(file) {
  const loaded = { exports: /** @type {Addon} */ ({}) };
  try {
    process.dlopen(loaded, file);
    return loaded.exports;
  } catch (cause) {
    const { message } = /** @type {Error} */ (cause);
    const mend = message.includes('libepoxy') ? 'Install libepoxy (Debian: libepoxy0).' : REBUILD;
    throw new Error(`webgles: the addon does not load: ${message}. ${mend}`, { cause });
  }
}

const file = findAddon();
const addon = load(file);
if (JSON.parse(addon.facts).fingerprint !== FINGERPRINT) {
  throw new Error(`webgles: ${file} was built from other source. ${REBUILD}`);
}

/** A test runner's `process` is a copy, which never exits. */
const ownProcess = /** @type {typeof process & {_exiting?: boolean}} */ (
  nodeGlobal.process ?? process
);
const settle = () => addon.settle?.();
let watchesExit = false;

/** A driver that is still at work when the process exits would crash in its destructors. */
function runFull() {
  if (ownProcess._exiting) return addon.run();
  if (!addon.runFull?.() || watchesExit) return;

  watchesExit = true;
  ownProcess.on('exit', settle);
  afterTask(() => {
    watchesExit = false;
    ownProcess.off('exit', settle);
    settle();
  });
}

/** @type {Engine} */
module.exports = {
  addon,
  text: {
    view: (queue) => Buffer.from(queue),
    mostBytes: Buffer.byteLength,
    write: (bytes, text, start) => bytes.write(text, start),
  },
  afterTask,
  runFull,
  isAnyArrayBuffer,
  png: createPngEncoder(addon),
  weigh: addon.weigh,
};
