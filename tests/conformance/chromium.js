// Runs the suite's pages in Chromium, on the same driver. Requests are answered from disk.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { ORIGIN, launchChromium } = require('../compare/chromium.js');
const { startTimeLimit } = require('./launch.js');
const { createHarness } = require('./page/harness.js');

/** Pages on the same-origin rules take their foreign image from here. */
const OTHER_ORIGIN = 'http://127.0.0.1';

function serve(folder, route) {
  const url = new URL(route.request().url());
  if (url.origin !== ORIGIN && url.origin !== OTHER_ORIGIN) return route.abort();

  const file = path.join(folder, decodeURIComponent(url.pathname));
  const isFile = fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  return route.fulfill(isFile ? { path: file } : { status: 404 });
}

async function runPage(browser, folder, name, { timeLimit, onLog }) {
  const context = await browser.newContext();
  const report = { passed: 0, failures: [], output: '' };
  let end;
  const ended = new Promise((resolve) => (end = resolve));
  const timer = startTimeLimit(timeLimit, () => end({ timedOut: true }));

  await context.route('**/*', (route) => serve(folder, route));
  await context.exposeFunction('sendToRunner', ({ failure, log, ...totals }) => {
    if (failure !== undefined) report.failures.push(failure);
    if (failure ?? log) onLog?.(log ?? `FAIL ${failure}`);
    if ('finished' in totals) end(totals);
  });
  const send = '(message) => sendToRunner(message)';
  await context.addInitScript(`webglTestHarness = (${createHarness})(${send}, ${Boolean(onLog)})`);

  const page = await context.newPage();
  page.on('pageerror', (error) => report.failures.push(`uncaught ${error.message}`));
  page.on('crash', () => end({ crash: 'the page crashed' }));
  page.goto(`${ORIGIN}/${name}&quiet=1`, { timeout: 0 }).catch(() => {}); // the timer limits it

  Object.assign(report, await ended);
  clearInterval(timer);
  await context.close();
  return report;
}

/** As the runner of run.js. */
async function openRunner(folder, options) {
  const browser = await launchChromium(['--js-flags=--expose-gc']);
  return { run: (name) => runPage(browser, folder, name, options), close: () => browser.close() };
}

module.exports = { openRunner };
