// WebIDL's conversions, beyond those that are one JavaScript operator. None uses instanceof, so
// values from any realm pass.
'use strict';

const { isAnyArrayBuffer } = require('./engine.js');

/** @type {(name: string | symbol) => (this: unknown) => any} */
function typedArrayGetter(name) {
  const prototype = Object.getPrototypeOf(Uint8Array.prototype);
  return /** @type {() => any} */ (Object.getOwnPropertyDescriptor(prototype, name)?.get);
}

const getKind = typedArrayGetter(Symbol.toStringTag);
const getLength = typedArrayGetter('length');

/** @type {(value: unknown) => string | undefined} */
const typedArrayKind = (value) => getKind.call(value);

/** @type {(list: ArrayLike<number>) => number} */
const lengthOf = (list) => (Array.isArray(list) ? list.length : getLength.call(list));

/**
 * Arguments count from 1; without a position, the fault is in `this`.
 * @type {(call: string, position: number | undefined, expected: string) => TypeError}
 */
function wrongType(call, position, expected) {
  const what = position ? `argument ${position}` : '"this"';
  return new TypeError(`${call}: ${what} is not ${expected}.`);
}

/** @type {(call: string, required: number, given: number) => TypeError} */
function tooFew(call, required, given) {
  const needed = required === 1 ? '1 argument is' : `${required} arguments are`;
  return new TypeError(`${call}: ${needed} required, but it got ${given}.`);
}

/** @type {(call: string, given: number) => TypeError} */
const noOverload = (call, given) => new TypeError(`${call}: no form takes ${given} arguments.`);

/**
 * A whole number, which the queue wraps to 64 bits.
 * @type {(value: any) => number}
 */
function toWhole(value) {
  const number = Math.trunc(+value);
  return Number.isFinite(number) ? number : 0;
}

/** @type {(value: unknown) => string} */
const toUSVString = (value) => `${value}`.toWellFormed();

/**
 * C would stop at a NUL, so it becomes another character that no name may hold.
 * @type {(value: unknown) => string}
 */
const toName = (value) => `${value}`.replaceAll('\0', '\x01');

/**
 * @template T
 * @param {any} value
 * @param {(item: any) => T} convert
 * @param {string} call
 * @param {number} position
 * @returns {T[]}
 */
function toSequence(value, convert, call, position) {
  const iterate = Object(value) === value ? value[Symbol.iterator] : undefined;
  if (typeof iterate !== 'function') throw wrongType(call, position, 'an array or other iterable');

  const items = [];
  if (iterate === Array.prototype.values && Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) items.push(convert(value[i]));
  } else {
    for (const item of { [Symbol.iterator]: () => iterate.call(value) }) items.push(convert(item));
  }
  return items;
}

/** @type {(value: any) => number} */
const toNumber = (value) => +value;

/**
 * How many elements an offset and a length select. A range that leaves the list selects none,
 * and the library refuses that with the error of the call.
 * @type {(total: number, offset: number, length: number) => number}
 */
function rangeLength(total, offset, length) {
  if (offset < 0 || offset + length > total) return 0;
  return length === 0 ? total - offset : length;
}

/** @type {(value: unknown, call: string, position: number) => ArrayBufferView} */
function toView(value, call, position) {
  if (ArrayBuffer.isView(value)) return value;
  throw wrongType(call, position, 'a typed array or a DataView');
}

/** @type {(value: unknown) => boolean} */
const isBytes = (value) =>
  ArrayBuffer.isView(value) || (typeof value === 'object' && isAnyArrayBuffer(value));

/** @type {(value: unknown, call: string, position: number) => ArrayBufferView} */
function toBytes(value, call, position) {
  if (ArrayBuffer.isView(value)) return value;
  if (!isAnyArrayBuffer(value)) throw wrongType(call, position, 'an ArrayBuffer or a view of one');

  // A detached buffer has no length, and no view can be made of it.
  return value.byteLength === 0 ? new Uint8Array(0) : new Uint8Array(value);
}

module.exports = {
  isBytes,
  lengthOf,
  noOverload,
  rangeLength,
  toBytes,
  toName,
  toNumber,
  toSequence,
  toUSVString,
  toView,
  toWhole,
  tooFew,
  typedArrayKind,
  wrongType,
};
