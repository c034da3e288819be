// Node's own globals. A test runner may load the package in a realm that lacks them, or fakes them.
'use strict';

/** @type {typeof import('node:vm')} */
let vm;
try {
  vm = require('node:vm');
} catch (cause) {
  throw new Error(require('./bundled.js').BUNDLED, { cause });
}

/** @type {typeof globalThis} */
const nodeGlobal = vm.runInThisContext('globalThis');
const { nextTick } = nodeGlobal.process ?? require('node:process');

/**
 * Node runs a tick that a microtask asks for once all microtasks are done, before any timer.
 * That is where a browser's task ends.
 * @param {() => void} callback
 */
function afterTask(callback) {
  Promise.resolve().then(() => nextTick(callback));
}

module.exports = { afterTask, nodeGlobal };
