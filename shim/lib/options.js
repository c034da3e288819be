// The options of createContext and getContext: WebGLContextAttributes, and those of webgles.
'use strict';

const { toSequence } = require('./conversions.js');

/**
 * @typedef {object} Options
 * @property {object} native what the addon's create takes, but for the version and the size
 * @property {object | null} canvas a runtime's own
 * @property {boolean} batch
 * @property {(message: string) => void} warn
 */

/** The boolean attributes with their defaults, in the order of the bits in native/batch.c. */
const FLAGS = {
  alpha: true,
  antialias: true,
  depth: true,
  failIfMajorPerformanceCaveat: false,
  premultipliedAlpha: true,
  preserveDrawingBuffer: false,
  stencil: false,
};

/** In the order of wg_power_preference. */
const POWER_PREFERENCES = ['default', 'low-power', 'high-performance'];

/** How many warnings of one context reach the console. */
const WARNING_LIMIT = 32;
const LAST_WARNING = 'WebGL: no more warnings for this context. Pass onWarning to get them all.';

/** @returns {(message: string) => void} */
function warnOnConsole() {
  let count = 0;
  return (message) => {
    count++;
    if (count <= WARNING_LIMIT) globalThis.console?.warn?.(`WebGL: ${message}`);
    if (count === WARNING_LIMIT) globalThis.console?.warn?.(LAST_WARNING);
  };
}

/** @type {(call: string, value: unknown) => number} */
function toPowerPreference(call, value = 'default') {
  const index = POWER_PREFERENCES.indexOf(`${value}`);
  if (index >= 0) return index;
  throw new TypeError(`${call}: powerPreference must be one of ${POWER_PREFERENCES.join(', ')}.`);
}

/** @type {(call: string, value: unknown) => number} */
function toQuota(call, value) {
  if (value === undefined || value === null || value === Infinity) return 0;
  if (typeof value === 'number' && value >= 1) return Math.floor(value);
  throw new TypeError(`${call}: memoryQuota must be a number of bytes above 0.`);
}

/** @type {(call: string, given: any, defaults?: Partial<typeof FLAGS>) => Options} */
function readOptions(call, given, defaults = {}) {
  // As getContext does, take whatever is not an object as no options.
  const options = Object(given) === given ? given : {};
  const flags = Object.entries({ ...FLAGS, ...defaults }).map(([name, fallback]) => {
    const value = options[name];
    return [name, value === undefined ? fallback : Boolean(value)];
  });

  const { batch = true, device, hiddenExtensions = [], onWarning = warnOnConsole() } = options;
  if (onWarning !== null && typeof onWarning !== 'function') {
    throw new TypeError(`${call}: onWarning must be a function, or null for silence.`);
  }

  const canvas = options.canvas ?? null;
  if (canvas !== null && Object(canvas) !== canvas) {
    throw new TypeError(`${call}: canvas must be an object.`);
  }

  const native = {
    ...Object.fromEntries(flags),
    powerPreference: toPowerPreference(call, options.powerPreference),
    device: device === undefined || device === null ? null : `${device}`,
    hiddenExtensions: toSequence(hiddenExtensions, String, 'hiddenExtensions', 1).join(' '),
    memoryQuota: toQuota(call, options.memoryQuota),
    warns: onWarning !== null,
  };
  return { native, canvas, batch: Boolean(batch), warn: (message) => onWarning?.(message) };
}

/**
 * The dictionary that getContextAttributes returns, from the library's answer.
 * @type {(answer: number[] | null) => WebGLContextAttributes | null}
 */
function toAttributes(answer) {
  if (!answer) return null;

  const [bits, powerPreference] = answer;
  const flags = Object.keys(FLAGS).map((name, bit) => [name, Boolean(bits & (1 << bit))]);
  return {
    ...Object.fromEntries(flags),
    desynchronized: false,
    powerPreference: POWER_PREFERENCES[powerPreference],
  };
}

module.exports = { readOptions, toAttributes };
