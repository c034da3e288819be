// Tasks, timers and animation frames. main.c decides when each runs.
'use strict';

const native = require('./native.js');

/** @type {(() => void)[]} */
const tasks = [];

/** @type {Map<number, {due: number, run: () => void}>} */
const timers = new Map();

/** @type {Map<number, (time: number) => void>} */
const frameCallbacks = new Map();

let lastId = 0;

/** @param {() => void} task */
const queueTask = (task) => void tasks.push(task);

/** @returns {boolean} whether there was one */
function runTask() {
  const task = tasks.shift();
  task?.();
  return Boolean(task);
}

/** @type {(repeats: boolean) => (run: Function, delay?: number, ...values: any[]) => number} */
const timerMaker =
  (repeats) =>
  (callback, delay = 0, ...values) => {
    if (typeof callback !== 'function') throw new TypeError('A timer needs a function.');

    const id = ++lastId;
    const wait = Math.max(delay | 0, 0);
    const timer = {
      due: native.now() + wait,
      run() {
        if (!timers.has(id)) return;
        if (!repeats) timers.delete(id);
        timer.due = native.now() + wait;
        callback(...values);
      },
    };
    timers.set(id, timer);
    return id;
  };

function queueTimers() {
  const now = native.now();
  const due = [...timers.values()].filter((timer) => timer.due <= now);
  for (const { run } of due.sort((one, other) => one.due - other.due)) queueTask(run);
}

/** @returns {number} in milliseconds, or Infinity */
function timeToTimer() {
  let first = tasks.length > 0 ? 0 : Infinity;
  for (const { due } of timers.values()) first = Math.min(first, due);
  return first - native.now();
}

const wantsFrame = () => frameCallbacks.size > 0;

/** @returns {boolean} whether the page animates */
function queueFrame() {
  const time = native.now();
  for (const [id, callback] of frameCallbacks) {
    queueTask(() => frameCallbacks.delete(id) && callback(time));
  }
  return wantsFrame();
}

const globals = {
  setTimeout: timerMaker(false),
  setInterval: timerMaker(true),
  clearTimeout: (/** @type {number} */ id) => void timers.delete(id),
  clearInterval: (/** @type {number} */ id) => void timers.delete(id),
  queueMicrotask: (/** @type {() => void} */ task) => void Promise.resolve().then(() => task()),

  /** @type {(callback: (time: number) => void) => number} */
  requestAnimationFrame(callback) {
    if (typeof callback !== 'function') throw new TypeError('A frame needs a function.');
    frameCallbacks.set(++lastId, callback);
    return lastId;
  },
  cancelAnimationFrame: (/** @type {number} */ id) => void frameCallbacks.delete(id),

  performance: { now: native.now, timeOrigin: Date.now() - native.now() },
};

module.exports = { globals, queueFrame, queueTask, queueTimers, runTask, timeToTimer, wantsFrame };
