// The console: warnings and errors go to standard error, and the rest to standard output.
'use strict';

const native = require('./native.js');

const DEEPEST = 2;

/** @type {(value: any, depth?: number) => string} */
function describe(value, depth = 0) {
  if (typeof value === 'string') return depth ? JSON.stringify(value) : value;
  if (typeof value === 'function') return `[Function ${value.name}]`;
  if (Object(value) !== value) return String(value);
  if (value instanceof Error) return `${value}\n${value.stack ?? ''}`.trimEnd();

  const isList = Symbol.iterator in value;
  if (depth > DEEPEST) return isList ? '[...]' : '{...}';
  if (isList) return `[${[...value].map((item) => describe(item, depth + 1)).join(', ')}]`;

  const fields = Object.entries(value).map(([key, item]) => `${key}: ${describe(item, depth + 1)}`);
  return `{${fields.join(', ')}}`;
}

/** @type {(isProblem: boolean) => (...values: unknown[]) => void} */
const printer =
  (isProblem) =>
  (...values) =>
    native.print(values.map((value) => describe(value)).join(' '), isProblem);

const log = printer(false);
const error = printer(true);

module.exports = {
  log,
  info: log,
  debug: log,
  group: log,
  groupCollapsed: log,
  groupEnd() {},
  warn: error,
  error,

  /** @type {(holds: unknown, ...values: unknown[]) => void} */
  assert(holds, ...values) {
    if (!holds) error('Assertion failed:', ...values);
  },
};
