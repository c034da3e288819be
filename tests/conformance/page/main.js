// The process of one page: `main.js URL [--log]`. It reports to the runner in lines of JSON on
// descriptor 3, written at once so that a crash loses none of them.
'use strict';

const { readFileSync, writeSync } = require('node:fs');
const { format } = require('node:util');
const { runInContext } = require('node:vm');
const { install, runPage } = require('../../../shim/browser/index.js');
const { createHarness } = require('./harness.js');

const REPORT_DESCRIPTOR = 3;

// node:vm finds each global through a callback, which makes dEQP's pages up to four times as slow.
const BUSY_GLOBALS = `Math, Array, Number, Object, isNaN, isFinite, ArrayBuffer, Float32Array,
  Int8Array, Int16Array, Int32Array, Uint8Array, Uint16Array, Uint32Array`;

function send(message) {
  writeSync(REPORT_DESCRIPTOR, `${JSON.stringify(message)}\n`);
  if ('finished' in message) process.exit(0);
}

function main(JSDOM) {
  const [url, option] = process.argv.slice(process.argv.findIndex((a) => a.startsWith('file:')));
  const isLogging = option === '--log';
  const log = isLogging ? (...parts) => send({ log: format(...parts) }) : () => {};
  const failWith = (error) => send({ failure: `uncaught ${error?.stack ?? error}` });
  const webglTestHarness = createHarness(send, isLogging);

  Object.assign(console, { log, info: log, warn: log, error: log, debug: log });
  process.on('uncaughtException', failWith);
  process.on('beforeExit', () => webglTestHarness.notifyFinished(url, false));

  const dom = new JSDOM(readFileSync(new URL(url), 'utf8'), { url, runScripts: 'outside-only' });
  install(dom.window);
  Object.assign(dom.window, { webglTestHarness, gc: globalThis.gc });
  dom.window.addEventListener('error', (event) => {
    event.preventDefault();
    failWith(event.error);
  });
  runInContext(`let { ${BUSY_GLOBALS} } = globalThis;`, dom.getInternalVMContext());
  runPage(dom);
}

module.exports = { main };
if (require.main === module) main(require('jsdom').JSDOM);
