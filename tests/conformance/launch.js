// Starts the process of a page, limits its time and collects its report.
'use strict';

const { spawn, spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');

const MAIN = path.join(__dirname, 'page/main.js');
const SNAPSHOT_ENTRY = path.join(__dirname, 'page/snapshot.js');
const PEERS = path.join(__dirname, '../node_modules');
const NODE_FLAGS = ['--expose-gc', '--v8-pool-size=1'];
const TICK_SECONDS = 0.25;
const KEPT_OUTPUT_CHARACTERS = 4000;

/** A snapshot fits one Node, one jsdom and one checkout. */
function snapshotName() {
  const jsdomVersion = require('jsdom/package.json').version;
  const key = [process.version, jsdomVersion, NODE_FLAGS, MAIN, fs.readFileSync(SNAPSHOT_ENTRY)];
  return `jsdom-${createHash('sha256').update(key.join()).digest('hex').slice(0, 12)}.blob`;
}

/** Node's arguments for a page: from a snapshot kept in `folder`, where this Node can make one. */
function prepareArguments(folder) {
  const snapshot = path.join(folder, snapshotName());
  if (!fs.existsSync(snapshot)) {
    const draft = `${snapshot}.${process.pid}`;
    const succeeds = (...rest) =>
      spawnSync(process.execPath, [...NODE_FLAGS, '--snapshot-blob', draft, ...rest]).status === 0;
    if (!succeeds('--build-snapshot', SNAPSHOT_ENTRY) || !succeeds()) {
      fs.rmSync(draft, { force: true });
      return [...NODE_FLAGS, MAIN];
    }
    fs.renameSync(draft, snapshot);
  }
  return [...NODE_FLAGS, '--snapshot-blob', snapshot, '--'];
}

/** The limit is for an idle machine: its clock slows down as the cores are oversubscribed. */
function startTimeLimit(seconds, onExpiry) {
  let remaining = seconds;
  return setInterval(() => {
    remaining -= TICK_SECONDS / Math.max(1, os.loadavg()[0] / os.availableParallelism());
    if (remaining <= 0) onExpiry();
  }, TICK_SECONDS * 1000);
}

/** With `onLog`, the page also sends its passed assertions and its console, in order. */
function runPage(nodeArguments, url, { timeLimit, onLog }) {
  const child = spawn(process.execPath, [...nodeArguments, url, ...(onLog ? ['--log'] : [])], {
    // Pages draw little, so llvmpipe's threads cost more than they save.
    env: { LP_NUM_THREADS: '0', ...process.env, NODE_PATH: PEERS },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const report = { passed: 0, failures: [], output: '' };

  const timer = startTimeLimit(timeLimit, () => {
    report.timedOut = true;
    child.kill('SIGKILL');
  });
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      report.output = (report.output + text).slice(-KEPT_OUTPUT_CHARACTERS);
    });
  }
  readline.createInterface(child.stdio[3]).on('line', (line) => {
    if (!line.endsWith('}') || report.timedOut) return; // cut short by the end of the process
    const { failure, log, ...totals } = JSON.parse(line);
    if (failure !== undefined) report.failures.push(failure);
    if (onLog && (failure ?? log)) onLog(log ?? `FAIL ${failure}`);
    Object.assign(report, totals);
  });

  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status, signal) => {
      clearInterval(timer);
      if (status !== 0) report.crash = signal ?? `exit status ${status}`;
      resolve(report);
    });
  });
}

module.exports = { prepareArguments, runPage, startTimeLimit };
