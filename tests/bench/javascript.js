// Whole jobs and single calls from JavaScript, beside headless-gl and Chromium:
// javascript.js [PATTERN]. The contenders take turns, and each keeps its best round.
'use strict';

const { findContenders, watchMemory } = require('./contenders.js');

const ROUNDS = 3;

// By part: its rows, each with a title and a target. That is how many times as fast as the better
// peer webgles should be.
const PARTS = {
  toDataURL: { toDataURL: ['toDataURL, 1920 x 1080', 1.5] },
  compile: { compile: ['compile and link 8 materials', 1.5] },
  firstFrame: { firstFrame: ['no context to a first frame', 1.2] },
  context: { context: ['a 512 x 512 context, whole life', 1.2] },
  buffers: { buffers: ['5,000 small buffers, whole life', 1.2] },
  frame: { frame: ['three.js frame, 2,000 meshes', 1] },
  bufferSubData: { bufferSubData: ['20,000 bufferSubData', 1.5] },
  texSubImage2D: { texSubImage2D: ['5,000 texSubImage2D', 1.5] },
  calls: {
    getParameter: ['getParameter', 6],
    getIndexedParameter: ['getIndexedParameter', 6],
    getError: ['getError', 2.5],
    setThenGet: ['blendFunc, then getParameter', 1],
    blendFuncSeparateiOES: ['blendFuncSeparateiOES, changed', 2],
    stencilFuncSeparate: ['stencilFuncSeparate, changed', 2],
    uniformsAndDraw: ['two uniforms and drawElements', 1.5],
  },
  server: { server: ['a server, for each of 200 PNGs', 1] },
};

function formatTime(ns) {
  if (!ns) return '-';
  return ns >= 1e6 ? `${(ns / 1e6).toFixed(2)} ms` : `${ns.toFixed(ns < 1000 ? 1 : 0)} ns`;
}

function print(title, cells, rest = '') {
  console.log(title.padEnd(34), ...cells.map((cell) => cell.padStart(12)), rest);
}

/** `results` has the best of each contender, webgles first. */
function printRow([title, target], results) {
  const [own, ...peers] = results.map((result) => result?.ns ?? Infinity);
  const times = Math.min(...peers) / own;
  const verdict = ` ${times.toFixed(2)} x, target ${target}  ${times >= target ? 'met' : 'MISSED'}`;
  const cells = (format) => results.map((result) => (result ? format(result) : '-'));

  print(
    title,
    cells(({ ns }) => formatTime(ns)),
    Number.isFinite(times) ? verdict : '',
  );
  if (results[0]?.bytes)
    print(
      '  a file',
      cells(({ bytes }) => `${(bytes / 1e3).toFixed(0)} KB`),
    );
  if (results[0]?.peak) {
    print(
      '  pictures a second',
      cells(({ ns }) => (1e9 / ns).toFixed(1)),
    );
    print(
      '  peak memory',
      cells(({ peak }) => `${(peak / 1e6).toFixed(0)} MB`),
    );
  }
}

/** By contender and row, the best result. */
async function measurePart(part, contenders, problems) {
  const best = Object.fromEntries(Object.keys(contenders).map((who) => [who, {}]));
  const isServer = part === 'server';

  for (let round = 0; round < (isServer ? 1 : ROUNDS); round++) {
    for (const [who, measure] of Object.entries(contenders)) {
      const work = () => measure(part);
      const { result: rows, peak } = isServer ? await watchMemory(work) : { result: await work() };
      for (const [row, result] of Object.entries(rows)) {
        if (typeof result === 'string') problems.add(`${who} cannot run ${row}: ${result}`);
        else if (result?.ns < (best[who][row]?.ns ?? Infinity))
          best[who][row] = { ...result, peak };
      }
    }
  }
  return best;
}

async function main(pattern = '') {
  process.env.MESA_SHADER_CACHE_DISABLE = 'true';
  const contenders = findContenders();
  const problems = new Set();
  print(`From JavaScript, Node.js ${process.version}`, Object.keys(contenders));

  for (const [part, rows] of Object.entries(PARTS)) {
    if (!new RegExp(pattern).test(part)) continue;

    const best = Object.values(await measurePart(part, contenders, problems));
    for (const [row, facts] of Object.entries(rows)) {
      printRow(
        facts,
        best.map((results) => results[row]),
      );
    }
  }

  for (const problem of problems) console.log(problem);
  if (!contenders.Chromium) console.log('To add Chromium: apt-get install chromium');
  if ([...problems].some((problem) => problem.startsWith('webgles'))) process.exitCode = 1;
}

main(process.argv[2]);
