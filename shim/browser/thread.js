// The start of a Worker's thread: it makes the global object a worker's, and runs the script.
'use strict';

const { Buffer } = require('node:buffer');
const process = require('node:process');
const vm = require('node:vm');
const { workerData } = require('node:worker_threads');
const { loadNow, resolve } = require('./addresses.js');
const { defineHandlers, defineValues } = require('./define.js');
const { finishers } = require('./frames.js');
const { Placeholders, pack, unpack } = require('./messages.js');
const { searchedFrom } = require('./peers.js');
const { equipScope } = require('./scope.js');
const { setImmediate } = require('./tasks.js');

const { bytes, url, base, type, name, port } = workerData;
const placeholders = new Placeholders();
const events = new EventTarget();
let receivedCount = 0;

/** @type {(code: Uint8Array, filename: string) => void} */
function runClassic(code, filename) {
  const importModuleDynamically = vm.constants?.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  vm.runInThisContext(Buffer.from(code).toString(), { filename, importModuleDynamically });
}

class WorkerGlobalScope {
  /** @param {unknown} value */
  static [Symbol.hasInstance](value) {
    return value === globalThis;
  }
}

class ProgressEvent extends Event {
  /**
   * @param {string} eventType
   * @param {ProgressEventInit} [init]
   */
  constructor(eventType, init = undefined) {
    super(eventType, init);
    const { lengthComputable = false, loaded = 0, total = 0 } = init ?? {};
    Object.assign(this, { lengthComputable, loaded, total });
  }
}

defineValues(globalThis, {
  DedicatedWorkerGlobalScope: WorkerGlobalScope,
  ProgressEvent,
  WorkerGlobalScope,
  location: new URL(base),
  name,
  navigator: {},
  self: globalThis,

  /** @type {EventTarget['addEventListener']} */
  addEventListener: (...values) => events.addEventListener(...values),

  /** @type {EventTarget['removeEventListener']} */
  removeEventListener: (...values) => events.removeEventListener(...values),

  /** @type {EventTarget['dispatchEvent']} */
  dispatchEvent: (event) => events.dispatchEvent(event),

  /** @type {(message: unknown, options?: unknown) => void} */
  postMessage: (message, options) => port.postMessage(...pack(message, options, placeholders)),

  close: () => void setImmediate(() => process.exit()),

  /** @param {unknown[]} addresses */
  importScripts(...addresses) {
    for (const each of addresses.map((address) => resolve(globalThis, address))) {
      runClassic(loadNow(globalThis, each).bytes, each.href.slice(0, 200));
    }
  },
});
defineHandlers(globalThis, 'message messageerror');
searchedFrom.push(...workerData.searchedFrom);
equipScope(globalThis);

function listen() {
  port.on('message', (/** @type {unknown} */ packed) => {
    receivedCount++;
    port.unref();
    events.dispatchEvent(unpack(globalThis, packed, placeholders));
  });
  port.unref();
}

// The loop runs dry once all work is done. From then the port alone keeps the thread.
process.on('beforeExit', () => {
  port.postMessage({ idleAfter: receivedCount, pictures: placeholders.takePictures() });
  port.ref();
});

finishers.add(() => {
  const pictures = placeholders.takePictures();
  if (pictures.length > 0) port.postMessage({ pictures });
  return false;
});

// As in a browser, the worker lives on after an exception.
process.on('uncaughtException', (error) => port.postMessage({ error }));

if (type === 'module') {
  Object.assign(process, { browser: true });
  const inline = `data:text/javascript;base64,${Buffer.from(bytes).toString('base64')}`;
  import(url.startsWith('file:') ? url : inline).finally(listen);
} else {
  // Such a script is for browsers, and one that sees a process would ask for Node's modules.
  Reflect.deleteProperty(globalThis, 'process');
  listen();
  runClassic(bytes, url.slice(0, 200));
}
