// Runs the suite's pages in Chromium, on the same driver. Requests are answered from disk.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { ORIGIN, launchChromium } = require('../compare/chromium.js');
const { startTimeLimit } = require('./launch.js');
const { createHarness } = require('./page/harness.js');

/** Pages on the same-origin rules take their foreign image from here. */
const OTHER_ORIGIN = 'http://127.0.0.1';

const FLAGS = [
  '--js-flags=--expose-gc',
  // One page that ends the GPU process must not take WebGL from the later ones.
  '--disable-domain-blocking-for-3d-apis',
  '--disable-gpu-process-crash-limit',
];

function serve(folder, route) {
  const url = new URL(route.request().url());
  if (url.origin !== ORIGIN && url.origin !== OTHER_ORIGIN) return route.abort();

  const file = path.join(folder, decodeURIComponent(url.pathname));
  const isFile = fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  return route.fulfill(isFile ? { path: file } : { status: 404 });
}

/** What happens in the tab goes to its `listener`, which each run replaces. */
async function openTab(browser, folder, isLogging) {
  const context = await browser.newContext();
  const tab = { close: () => context.close(), listener: () => {} };

  await context.route('**/*', (route) => serve(folder, route));
  await context.exposeFunction('sendToRunner', (message) => tab.listener(message));
  const send = '(message) => sendToRunner(message)';
  await context.addInitScript(`webglTestHarness = (${createHarness})(${send}, ${isLogging})`);

  tab.page = await context.newPage();
  tab.page.on('pageerror', (error) => tab.listener({ failure: `uncaught ${error.message}` }));
  tab.page.on('crash', () => tab.listener({ crash: 'the page crashed' }));
  return tab;
}

async function runPage(tab, name, { timeLimit, onLog }) {
  const report = { passed: 0, failures: [], output: '' };
  let end;
  const ended = new Promise((resolve) => (end = resolve));
  const timer = startTimeLimit(timeLimit, () => end({ timedOut: true }));

  tab.listener = ({ failure, log, ...totals }) => {
    if (failure !== undefined) report.failures.push(failure);
    if (failure ?? log) onLog?.(log ?? `FAIL ${failure}`);
    if ('finished' in totals || 'crash' in totals) end(totals);
  };
  tab.page.goto(`${ORIGIN}/${name}&quiet=1`, { timeout: 0 }).catch(() => {}); // the timer limits it

  Object.assign(report, await ended);
  clearInterval(timer);
  tab.listener = () => {};
  return report;
}

const isClean = (report) => report.finished && report.failures.length === 0;

/** As the runner of run.js. */
async function openRunner(folder, options) {
  const browser = await launchChromium(FLAGS);
  const newTab = () => openTab(browser, folder, Boolean(options.onLog));
  const idleTabs = [];

  async function runInTab(tab, name) {
    const report = await runPage(tab, name, options);
    if (isClean(report)) idleTabs.push(tab);
    else await tab.close();
    return report;
  }

  // A new tab costs more than most pages. But only a new one shows that a page fails by itself.
  async function run(name) {
    const report = idleTabs.length > 0 ? await runInTab(idleTabs.pop(), name) : undefined;
    return report && isClean(report) ? report : runInTab(await newTab(), name);
  }

  return { run, close: () => browser.close() };
}

module.exports = { openRunner };
