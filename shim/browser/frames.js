// Animation frames: one clock for the thread, which runs only while a frame is wanted.
'use strict';

const { clearTimeout, endOfTask, nextTask, now, report, setTimeout } = require('./tasks.js');

const FRAME_TIME = 1000 / 60;

/** After so long without work for WebGL, a package's own loop no longer keeps the process alive. */
const IDLE_TIME = 2000;

/** @typedef {{scope: any, callback: (time: number) => void, holdsProcess: boolean}} Request */

/** @type {Map<number, Request>} */
const requests = new Map();

/** @type {Set<() => boolean>} Each ends a frame's work, and says whether there was any. */
const finishers = new Set();

let lastId = 0;
let lastStart = -Infinity;
let lastActivity = 0;
let isInCallback = false;

/** How far stepping has put the frames' time ahead of the clock. */
let lead = 0;
let lastTime = -Infinity;

/** @type {WeakMap<object, number>} How far each scope's performance.now is ahead of Node's. */
const offsets = new WeakMap();

/** @type {NodeJS.Timeout | undefined} */
let timer;

/** Frames run one after another. */
let lastFrame = Promise.resolve();
let framesUnderWay = 0;

/** Libraries keep a loop going for good. One that waits for a frame is the program itself. */
function isIdleLoopOfPackage() {
  if (!isInCallback || now() - lastActivity < IDLE_TIME) return false;

  const places = (new Error().stack ?? '').split('\n').filter((line) => /[\\/].*:\d+/.test(line));
  return places.every((line) => /node_modules|node:/.test(line) || line.includes(__dirname));
}

function schedule() {
  if (framesUnderWay > 0) return;
  if (requests.size === 0) {
    timer = void clearTimeout(timer);
    return;
  }

  timer ??= setTimeout(() => runFrame(report), Math.max(lastStart + FRAME_TIME - now(), 0));
  if ([...requests.values()].some(({ holdsProcess }) => holdsProcess)) timer.ref?.();
  else timer.unref?.();
}

/** @type {(onError: (error: unknown) => void, isStepped?: boolean) => Promise<void>} */
async function runCallbacks(onError, isStepped) {
  lastStart = now();
  if (isStepped) lead = Math.max(lead, lastTime + FRAME_TIME - lastStart);
  lastTime = lastStart + lead;

  for (const [id, { scope, callback }] of [...requests]) {
    // jsdom takes the document from a window that is closed.
    if (!requests.delete(id) || scope.closed || (scope.window && !scope.document)) continue;

    isInCallback = true;
    try {
      callback(lastTime + (offsets.get(scope) ?? 0));
    } catch (error) {
      onError(error);
    }
    isInCallback = false;
    await endOfTask();
  }

  if ([...finishers].filter((finish) => finish()).length > 0) lastActivity = now();
}

/** @type {(onError: (error: unknown) => void, isStepped?: boolean) => Promise<void>} */
function runFrame(onError, isStepped) {
  timer = void clearTimeout(timer);
  framesUnderWay++;
  lastFrame = lastFrame
    .then(() => runCallbacks(onError, isStepped))
    .catch(onError)
    .finally(() => {
      framesUnderWay--;
      schedule();
    });
  return lastFrame;
}

async function stepFrame() {
  /** @type {unknown[]} */
  const errors = [];

  // The wait lets loads and timers in, and the count keeps the clock's own frame out.
  timer = void clearTimeout(timer);
  framesUnderWay++;
  await nextTask();
  framesUnderWay--;

  await runFrame((error) => errors.push(error), true);
  if (errors.length > 0) throw errors[0];
}

/** @param {any} scope a window, or a worker's global object */
function frameFunctions(scope) {
  offsets.set(scope, scope.performance.now() - now());
  return {
    /** @param {(time: number) => void} callback */
    requestAnimationFrame(callback) {
      if (typeof callback !== 'function') {
        throw new TypeError('requestAnimationFrame: argument 1 is not a function.');
      }
      if (!isInCallback) lastActivity = now();
      requests.set(++lastId, { scope, callback, holdsProcess: !isIdleLoopOfPackage() });
      schedule();
      return lastId;
    },

    /** @param {number} id */
    cancelAnimationFrame(id) {
      if (requests.delete(id)) schedule();
    },
  };
}

module.exports = { finishers, frameFunctions, stepFrame };
