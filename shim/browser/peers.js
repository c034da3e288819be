// The optional peer dependencies, each loaded when it is first needed.
'use strict';

const path = require('node:path');
const process = require('node:process');
const { BUNDLED } = require('../node/bundled.js');
const { nodeGlobal } = require('../node/host.js');
const { IS_BUNDLED } = require('../node/paths.js');

/**
 * @typedef {object} Peers
 * @property {typeof import('jsdom')} jsdom
 * @property {typeof import('sharp')} sharp
 * @property {typeof import('@napi-rs/canvas')} canvas
 */

// A test runner's own loader may fail on them, and would load them anew for each file of tests.
const { createRequire } =
  nodeGlobal.process?.getBuiltinModule?.('module') ?? require('node:module');

const PACKAGES = { jsdom: 'jsdom', sharp: 'sharp', canvas: '@napi-rs/canvas' };
const INSTALL = `npm install ${Object.values(PACKAGES).join(' ')}`;

/** A linked package does not lie under the project that has its peers. */
const searchedFrom = [__filename, process.argv[1] ?? 'index.js', 'index.js'].map((file) =>
  path.resolve(file),
);

/** @type {(name: string) => NodeJS.Require | undefined} */
function findRequire(name) {
  return searchedFrom
    .map((file) => createRequire(file))
    .find((each) => {
      try {
        return each.resolve(name);
      } catch {
        return false;
      }
    });
}

/** @param {(keyof Peers)[]} more */
function checkPeers(...more) {
  if (IS_BUNDLED) throw new Error(BUNDLED);

  const names = [...more.map((key) => PACKAGES[key]), PACKAGES.sharp, PACKAGES.canvas];
  const missing = names.filter((name) => !findRequire(name)).join(' and ');
  if (missing)
    throw new Error(`webgles: a browser's surroundings need ${missing}. Run: ${INSTALL}`);
}

/** @type {Partial<Peers>} */
const loaded = {};

/**
 * A classic worker has no global `process`, which the packages read as they load.
 * @type {<Key extends keyof Peers>(key: Key) => Peers[Key]}
 */
function peer(key) {
  if (loaded[key]) return /** @type {any} */ (loaded[key]);

  const isHidden = !('process' in nodeGlobal);
  try {
    if (isHidden) Object.assign(nodeGlobal, { process });
    return (loaded[key] = (findRequire(PACKAGES[key]) ?? require)(PACKAGES[key]));
  } catch (cause) {
    throw new Error(`webgles: ${PACKAGES[key]} does not load. Run: ${INSTALL}`, { cause });
  } finally {
    if (isHidden) Reflect.deleteProperty(nodeGlobal, 'process');
  }
}

module.exports = { checkPeers, peer, searchedFrom };
