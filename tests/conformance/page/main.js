// The process of one page: `main.js URL [--log]`. It reports to the runner in lines of JSON on
// descriptor 3, written at once so that a crash loses none of them.
'use strict';

const { writeSync } = require('node:fs');
const { format } = require('node:util');
const { installCanvas } = require('./canvas.js');
const { installFileRequests } = require('./files.js');
const { openWindow, runScripts } = require('./window.js');

const REPORT_DESCRIPTOR = 3;

function send(message) {
  writeSync(REPORT_DESCRIPTOR, `${JSON.stringify(message)}\n`);
}

function main(JSDOM) {
  const [url, option] = process.argv.slice(process.argv.findIndex((a) => a.startsWith('file:')));
  const logging = option === '--log';
  const log = logging ? (...parts) => send({ log: format(...parts) }) : () => {};
  const failWith = (error) => send({ failure: `uncaught ${error?.stack ?? error}` });
  let passed = 0;

  function end(finished) {
    send({ passed, finished });
    process.exit(0);
  }

  // The suite's pages report to this object of their parent frame.
  globalThis.webglTestHarness = {
    reportResults(page, success, text, skipped) {
      if (!success) return send({ failure: String(text) });
      if (!skipped) passed++;
      if (logging) log(skipped ? 'SKIP' : 'PASS', text);
    },
    notifyFinished: () => end(true),
  };
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log });
  process.on('uncaughtException', failWith);
  process.on('beforeExit', () => end(false));

  const window = openWindow(JSDOM, url, failWith);
  installCanvas(window, { onWarning: logging ? log : null, onError: failWith });
  installFileRequests(url);
  runScripts(window, failWith);
}

module.exports = { main };
if (require.main === module) main(require('jsdom').JSDOM);
