// Runs a part of the benchmarks on webgles, headless-gl or Chromium, each time in a new process.
// With a package's path and a part as its arguments, this file is one such process.
'use strict';

const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');

const HOSTS = path.join(__dirname, 'hosts.mjs');
const HEADLESS_GL = path.join(process.env.WEBGLES_PEERS ?? '', 'node_modules/gl');

async function inNode(prefix, packagePath, part) {
  const [command, ...rest] = [...prefix, process.execPath, __filename, packagePath, part];
  const { stdout } = await promisify(execFile)(command, rest);
  return JSON.parse(stdout.trim().split('\n').at(-1));
}

/** By name, the functions that take a part and give its rows. */
function findContenders() {
  const { findChromium, openChromium } = require('../compare/chromium.js');
  const contenders = { webgles: (part) => inNode([], path.join(__dirname, '../..'), part) };
  if (fs.existsSync(path.join(HEADLESS_GL, 'build/Release/webgl.node'))) {
    contenders.gl = (part) => inNode(['xvfb-run', '--auto-servernum'], HEADLESS_GL, part);
  }
  if (!findChromium()) return contenders;

  contenders.Chromium = async (part) => {
    const browser = await openChromium();
    return browser.call(HOSTS, 'measure', part).finally(browser.close);
  };
  return contenders;
}

function readOfProcess(id, file) {
  try {
    return fs.readFileSync(`/proc/${id}/${file}`, 'utf8');
  } catch {
    return ''; // it has ended
  }
}

/** The memory of a process's descendants, with each shared page counted once. */
function bytesBelow(parent) {
  const ids = fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  const parents = new Map(
    ids.map((id) => [id, /\) \w (\d+)/.exec(readOfProcess(id, 'stat'))?.[1]]),
  );
  const isBelow = (id) => parents.get(id) === `${parent}` || (id && isBelow(parents.get(id)));
  const bytesOf = (id) =>
    1024 * (/^Pss: +(\d+)/m.exec(readOfProcess(id, 'smaps_rollup'))?.[1] ?? 0);
  return ids.filter(isBelow).reduce((sum, id) => sum + bytesOf(id), 0);
}

/** Gives the result of `work`, and the most memory that its processes held together. */
async function watchMemory(work) {
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, bytesBelow(process.pid))), 500);
  const result = await work().finally(() => clearInterval(timer));
  return { result, peak };
}

async function beContender(packagePath, part) {
  const { measure, nodeHost } = await import(HOSTS);
  console.log(JSON.stringify(await measure(part, nodeHost(require(packagePath)))));
}

module.exports = { findContenders, watchMemory };
if (require.main === module) beContender(...process.argv.slice(2));
