// Loads the native addon, and names the memory that it shares with JavaScript.
'use strict';

const fs = require('node:fs');
const process = require('node:process');
const { CHECKOUT_ADDON, PACKAGED_ADDON } = require('./paths.js');
const { FINGERPRINT } = require('./signatures.js');

/**
 * @typedef {object} Addon
 * @property {string} facts JSON: the table's fingerprint, and the constants by interface
 * @property {string[]} extensions every name that the library knows
 * @property {ArrayBuffer} mailbox
 * @property {(options: object) => number | string} create the context's index, or why not
 * @property {(index: number) => void} destroy
 * @property {(index: number, queue: ArrayBuffer) => void} setQueue
 * @property {() => void} run runs the queue that the mailbox names
 * @property {(view: ArrayBufferView | null) => void} runWith the same, with the last call's data
 * @property {() => any} borrowed copies the answer's string, strings or list (as an ArrayBuffer)
 * @property {() => string} takeMessages the library's sentences, each ended by a NUL
 */

const REBUILD = 'Run "npm rebuild webgles", or "./dev test" in a checkout.';

/** @returns {string} */
function findAddon() {
  const found = process.env.WEBGLES_ADDON || [PACKAGED_ADDON, CHECKOUT_ADDON].find(fs.existsSync);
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

/** @type {{fingerprint: string, constants: Record<string, Record<string, number>>}} */
const { fingerprint, constants } = JSON.parse(addon.facts);
if (fingerprint !== FINGERPRINT) {
  throw new Error(`webgles: ${file} was built from other source. ${REBUILD}`);
}

const mailbox = new Int32Array(addon.mailbox);
const mailboxFloats = new Float32Array(addon.mailbox);

// The words of `mailbox` in native/addon.c.
const SLOTS = Object.freeze({
  CONTEXT: 0,
  LENGTH: 1,
  NEWS: 2,
  TYPE: 4,
  COUNT: 5,
  VALUE: 6,
  ACTIVE_SIZE: 10,
  ACTIVE_TYPE: 11,
});

const NEWS = Object.freeze({ MESSAGES: 1, LOST: 2, RESTORED: 4 });

module.exports = { NEWS, SLOTS, addon, constants, mailbox, mailboxFloats };
