// Runs the suite's pages in Chromium, on the same driver.
'use strict';

const { launchChromium } = require('../compare/chromium.js');
const { startTimeLimit } = require('./launch.js');
const { createHarness } = require('./page/harness.js');

const FLAGS = [
  '--js-flags=--expose-gc',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  // One page that ends the GPU process must not take WebGL from the later ones.
  '--disable-domain-blocking-for-3d-apis',
  '--disable-gpu-process-crash-limit',
];

// The driver paints the window too, and a large one costs more than many a page.
const VIEWPORT = { width: 640, height: 360 };

/** What happens in the tab goes to its `listener`, which each run replaces. */
async function openTab(browser, isLogging) {
  const context = await browser.newContext({ viewport: VIEWPORT });
  const tab = { close: () => context.close(), listener: () => {} };

  await context.exposeFunction('sendToRunner', (message) => tab.listener(message));
  const send = '(message) => sendToRunner(message)';
  await context.addInitScript(`webglTestHarness = (${createHarness})(${send}, ${isLogging})`);

  tab.page = await context.newPage();
  tab.page.on('pageerror', (error) => tab.listener({ failure: `uncaught ${error.message}` }));
  tab.page.on('crash', () => tab.listener({ crash: 'the page crashed' }));
  return tab;
}

async function runPage(tab, url, { timeLimit, onLog }) {
  const report = { passed: 0, failures: [], output: '' };
  let end;
  const ended = new Promise((resolve) => (end = resolve));
  const timer = startTimeLimit(timeLimit, () => end({ timedOut: true }));

  tab.listener = ({ failure, log, ...totals }) => {
    if (failure !== undefined) report.failures.push(failure);
    if (failure ?? log) onLog?.(log ?? `FAIL ${failure}`);
    if ('finished' in totals || 'crash' in totals) end(totals);
  };
  tab.page.goto(url, { timeout: 0 }).catch(() => {}); // the timer limits it

  Object.assign(report, await ended);
  clearInterval(timer);
  tab.listener = () => {};
  return report;
}

const isClean = (report) => report.finished && report.failures.length === 0;

/** Has `run(url)`, which gives a page's report, and `close()`. */
async function openRunner(options) {
  const browser = await launchChromium(FLAGS);
  const newTab = () => openTab(browser, Boolean(options.onLog));
  const idleTabs = [];

  async function runInTab(tab, url) {
    const report = await runPage(tab, url, options);
    if (isClean(report)) idleTabs.push(tab);
    else await tab.close();
    return report;
  }

  // A new tab costs more than most pages. But only a new one shows that a page fails by itself.
  async function run(url) {
    const report = idleTabs.length > 0 ? await runInTab(idleTabs.pop(), url) : undefined;
    return report && isClean(report) ? report : runInTab(await newTab(), url);
  }

  return { run, close: () => browser.close() };
}

module.exports = { openRunner };
