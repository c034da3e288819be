// Turns the answer in the mailbox into the JavaScript value that WebGL specifies.
// Old libraries replace Array.from with a weaker one, so nothing that runs after loading uses it.
'use strict';

const { SLOTS, addon, mailbox, mailboxFloats } = require('./addon.js');
const { VALUE_INTERFACES } = require('./interfaces.js');

/** @import { Connection } from './connection.js' */

const { TYPE, COUNT, VALUE, ACTIVE_SIZE, ACTIVE_TYPE } = SLOTS;
const { WebGLActiveInfo, WebGLShaderPrecisionFormat, WebGLUniformLocation } = VALUE_INTERFACES;

// The values of wg_value_type, which are part of the library's ABI.
const NULL = 0;
const BOOL = 1;
const INT = 2;
const UINT = 3;
const INT64 = 4;
const UINT64 = 5;
const FLOAT = 6;
const BOOLS = 7;
const INTS = 8;
const UINTS = 9;
const FLOATS = 10;
const OBJECT = 11;
const STRING = 12;
const BOOL_LIST = 13;
const INT_LIST = 14;
const UINT_LIST = 15;
const FLOAT_LIST = 16;
const SHADER_LIST = 17;

/**
 * The addon makes its lists in Node's own realm, which need not be this one.
 * @type {<T>(View: new (source: any) => T) => T}
 */
const readList = (View) => new View(new View(addon.borrowed()));

/** @type {() => number} */
const readInt64 = () => mailbox[VALUE + 1] * 2 ** 32 + (mailbox[VALUE] >>> 0);

/**
 * @template {{[index: number]: unknown, length: number}} T
 * @param {T} vector
 * @param {Int32Array | Float32Array} words
 * @returns {T}
 */
function fill(vector, words) {
  for (let i = 0; i < vector.length; i++) vector[i] = words[VALUE + i];
  return vector;
}

/** @type {(connection: Connection) => unknown[]} */
function readShaders({ objects }) {
  const ids = new Int32Array(addon.borrowed());
  const shaders = [];
  for (let i = 0; i < ids.length; i += 2) shaders.push(objects.find(ids[i], ids[i + 1]));
  return shaders;
}

/** @type {(connection: Connection) => any} */
function readOther(connection) {
  const count = mailbox[COUNT];
  switch (mailbox[TYPE]) {
    case NULL:
      return null;
    case INT64:
      return readInt64();
    case UINT64:
      return (mailbox[VALUE + 1] >>> 0) * 2 ** 32 + (mailbox[VALUE] >>> 0);
    case FLOAT:
      return mailboxFloats[VALUE];
    case BOOLS:
      return fill(Array(count), mailbox).map(Boolean);
    case INTS:
      return fill(new Int32Array(count), mailbox);
    case UINTS:
      return fill(new Uint32Array(count), mailbox);
    case FLOATS:
      return fill(new Float32Array(count), mailboxFloats);
    case OBJECT:
      return connection.objects.find(mailbox[VALUE], mailbox[VALUE + 1]);
    case STRING:
      return addon.borrowed();
    case BOOL_LIST:
      return [...new Uint32Array(addon.borrowed())].map(Boolean);
    case INT_LIST:
      return readList(Int32Array);
    case UINT_LIST:
      return readList(Uint32Array);
    case FLOAT_LIST:
      return readList(Float32Array);
    case SHADER_LIST:
      return readShaders(connection);
    default:
      return [...addon.borrowed()];
  }
}

/**
 * The commonest answers come first, in a function small enough for V8 to inline.
 * @type {(connection: Connection) => any}
 */
function readAny(connection) {
  const type = mailbox[TYPE];
  if (type === UINT) return mailbox[VALUE] >>> 0;
  if (type === INT) return mailbox[VALUE];
  if (type === BOOL) return mailbox[VALUE] !== 0;
  return readOther(connection);
}

/** @type {(connection: Connection) => unknown[] | null} */
function readSequence(connection) {
  const list = readOther(connection);
  return list && [...list];
}

/** @returns {WebGLActiveInfo | null} */
function readActiveInfo() {
  if (mailbox[TYPE] === NULL) return null;
  const name = addon.borrowed();
  return WebGLActiveInfo.create({ name, size: mailbox[ACTIVE_SIZE], type: mailbox[ACTIVE_TYPE] });
}

/** @returns {WebGLShaderPrecisionFormat | null} */
function readPrecisionFormat() {
  if (mailbox[TYPE] === NULL) return null;
  const [rangeMin, rangeMax, precision] = mailbox.subarray(VALUE);
  return WebGLShaderPrecisionFormat.create({ rangeMin, rangeMax, precision });
}

/** @returns {WebGLUniformLocation | null} */
function readLocation() {
  const low = mailbox[VALUE];
  const high = mailbox[VALUE + 1];
  return low === 0 && high === 0 ? null : WebGLUniformLocation.create({ low, high });
}

module.exports = {
  readActiveInfo,
  readAny,
  readInt64,
  readLocation,
  readPrecisionFormat,
  readSequence,
};
