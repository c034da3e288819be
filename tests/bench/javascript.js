// The cost of a call from JavaScript, beside headless-gl's and Chromium's. The contenders take
// turns, each in a process of its own, and keep their best. With a package's path as its argument,
// this file is one such process.
'use strict';

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { findChromium, openChromium } = require('../compare/chromium.js');

const ROUNDS = 5;
const WORKLOADS = path.join(__dirname, 'workloads.mjs');
const HEADLESS_GL = path.join(process.env.WEBGLES_PEERS ?? '', 'node_modules/gl');

// A target: so many times as fast as a peer, in the same row unless another is named.
const ROWS = [
  ['getParameter', 'getParameter', { peer: 'gl', times: 6 }],
  ['getIndexedParameter', 'getIndexedParameter', { peer: 'gl', times: 6, row: 'getParameter' }],
  ['getError', 'getError', { peer: 'gl', times: 2.5 }],
  ['setThenGet', 'blendFunc, then getParameter', { peer: 'gl', times: 1 }],
  ['blendFuncSeparateiOES', 'blendFuncSeparateiOES, changed', { peer: 'Chromium', times: 1.5 }],
  ['stencilFuncSeparate', 'stencilFuncSeparate, changed', { peer: 'Chromium', times: 1.5 }],
  ['uniformsAndDraw', 'two uniforms and drawElements', { peer: 'Chromium', times: 1.3 }],
  ['threeFrame', 'three.js, 2,000 meshes', { peer: 'Chromium', times: 1 }],
  ['threeFrame', '', { peer: 'gl', times: 1 }],
];

function inNode(prefix, packagePath) {
  const [command, ...rest] = [...prefix, process.execPath, __filename, packagePath];
  return JSON.parse(execFileSync(command, rest, { encoding: 'utf8' }).trim().split('\n').at(-1));
}

async function inChromium() {
  const browser = await openChromium();
  try {
    return await browser.call(WORKLOADS, 'measureAllInPage');
  } finally {
    await browser.close();
  }
}

function findContenders() {
  const contenders = { webgles: () => inNode([], path.join(__dirname, '../..')) };
  if (fs.existsSync(path.join(HEADLESS_GL, 'build/Release/webgl.node'))) {
    contenders.gl = () => inNode(['xvfb-run', '--auto-servernum'], HEADLESS_GL);
  }
  if (findChromium()) contenders.Chromium = inChromium;
  return contenders;
}

function formatTime(ns) {
  if (!ns) return '-';
  return ns >= 1e6 ? `${(ns / 1e6).toFixed(2)} ms` : `${ns.toFixed(ns < 1000 ? 1 : 0)} ns`;
}

function printTable(best) {
  const print = (name, cells, rest) => {
    console.log(name.padEnd(36), ...cells.map((cell) => cell.padStart(12)), rest);
  };
  print(`From JavaScript, on Node.js ${process.version}`, Object.keys(best), '');

  for (const [row, name, target] of ROWS) {
    const times = best[target.peer][target.row ?? row] / best.webgles[row];
    const verdict = `${times >= target.times ? 'met' : 'MISSED'}`;
    const comparison = ` ${times.toFixed(2)} x as fast as ${target.peer}, target ${target.times}`;
    const cells = Object.values(best).map((results) => (name ? formatTime(results[row]) : ''));
    print(name, cells, times ? `${comparison}  ${verdict}` : '');
  }
}

async function main() {
  const contenders = findContenders();
  const best = { webgles: {}, gl: {}, Chromium: {} };
  const problems = new Set();

  for (let round = 0; round < ROUNDS; round++) {
    for (const [who, measure] of Object.entries(contenders)) {
      for (const [row, ns] of Object.entries(await measure())) {
        if (typeof ns === 'string') problems.add(`${who} cannot run ${row}: ${ns}`);
        else if (ns) best[who][row] = Math.min(best[who][row] ?? Infinity, ns);
      }
    }
  }

  printTable(best);
  for (const problem of problems) console.log(problem);
  if (!contenders.Chromium) console.log('To add Chromium: apt-get install chromium');
  if ([...problems].some((problem) => problem.startsWith('webgles'))) process.exitCode = 1;
}

async function beContender(packagePath) {
  const { measureAll } = await import(WORKLOADS);
  console.log(JSON.stringify(await measureAll(require(packagePath))));
}

if (process.argv[2]) beContender(process.argv[2]);
else main();
