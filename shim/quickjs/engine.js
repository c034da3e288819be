// QuickJS as the binding's host. lib/engine.js says what it must supply.
'use strict';

require('./events.js');
const native = require('./native.js');

/** @import { Connection } from '../lib/connection.js' */
/** @import { DirectCalls, Engine } from '../lib/engine.js' */

// --- Views: the engine's C API tells neither their kind nor a DataView's memory ---

/** In the order of wg_element, from 1. */
const KINDS =
  'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64 Float16'
    .split(' ')
    .map((name) => `${name}Array`);
const DATA_VIEW = KINDS.length + 1;

/** @type {(prototype: object, name: string | symbol) => (object: unknown) => any} */
function getterOf(prototype, name) {
  const get = /** @type {() => any} */ (Object.getOwnPropertyDescriptor(prototype, name)?.get);
  return Function.prototype.call.bind(get);
}

const TYPED_ARRAY = Object.getPrototypeOf(Uint8Array.prototype);
const kindOf = getterOf(TYPED_ARRAY, Symbol.toStringTag);
const [OF_TYPED_ARRAY, OF_DATA_VIEW] = [TYPED_ARRAY, DataView.prototype].map((prototype) => ({
  buffer: getterOf(prototype, 'buffer'),
  offset: getterOf(prototype, 'byteOffset'),
  length: getterOf(prototype, 'byteLength'),
}));

/** @param {ArrayBufferView | null} view */
function runWith(view) {
  if (view === null) return native.run();

  const kind = kindOf(view);
  const read = kind ? OF_TYPED_ARRAY : OF_DATA_VIEW;
  let offset = 0;
  let length = 0;
  try {
    offset = read.offset(view);
    length = read.length(view);
  } catch {
    // A DataView throws once its buffer is detached, or has shrunk under it.
  }
  native.runWith(read.buffer(view), offset, length, kind ? KINDS.indexOf(kind) + 1 : DATA_VIEW);
}

const BUFFER_LENGTHS = [ArrayBuffer, SharedArrayBuffer].map(({ prototype }) =>
  getterOf(prototype, 'byteLength'),
);

/** @type {(value: unknown) => value is ArrayBufferLike} */
const isAnyArrayBuffer = (value) =>
  BUFFER_LENGTHS.some((lengthOf) => {
    try {
      return lengthOf(value) >= 0;
    } catch {
      return false;
    }
  });

// --- Contexts and tasks ---

/** The first run frees cycles, and only the next queues their finalizers. */
function collect() {
  native.collect();
  native.collect();
}

/** A dropped context is freed only by a collection. */
const CONTEXTS_BETWEEN_COLLECTIONS = 8;
let created = 0;

/** @param {object} options */
function create(options) {
  if (++created % CONTEXTS_BETWEEN_COLLECTIONS === 0) collect();
  return native.create(options);
}

/** @type {(() => void)[]} What waits for wg_quickjs_end_task. */
const waiting = [];

/** @type {Map<number, WeakRef<Connection>>} By the index of the native context. */
const connections = new Map();

// --- Direct calls ---

/** The arguments that direct.c converts itself, by the letter that it has for each. */
const LETTERS = new Map(
  Object.entries({ enum: 'i', uint: 'i', int: 'i', bool: 'b', float: 'f', int64: 'w' }),
);

/** @type {Map<string, number>} */
const interfaceNumbers = new Map();

/** @type {(name: string) => number} */
function numberOf(name) {
  if (!interfaceNumbers.has(name)) interfaceNumbers.set(name, interfaceNumbers.size);
  return /** @type {number} */ (interfaceNumbers.get(name));
}

/** @type {DirectCalls} */
const direct = {
  speedUp(name, { opcode, parameters, result }, method) {
    const letters = parameters.map(({ type }) => LETTERS.get(type));
    if (result || !letters.every(Boolean)) return method;
    return native.createDirectCall(method.name, numberOf(name), opcode, letters.join(''), method);
  },

  createReceiver(name, prototype, connection) {
    connections.set(connection.index, new WeakRef(connection));
    return native.createReceiver(prototype, numberOf(name), connection.index, connection);
  },

  disconnect: native.disconnect,
};

const { facts, extensions, mailbox, destroy, setQueue, run, borrowed, takeMessages } = native;

/** @type {Engine & {waiting: typeof waiting, connections: typeof connections}} */
module.exports = {
  addon: {
    facts,
    extensions,
    mailbox,
    create,
    destroy,
    setQueue,
    run,
    runWith,
    borrowed,
    takeMessages,
  },
  text: {
    view: (queue) => new Uint8Array(queue),
    mostBytes: (text) => 3 * text.length,
    write: (bytes, text, start) => native.writeText(bytes.buffer, start, text.toWellFormed()),
  },
  afterTask: (callback) => void waiting.push(callback),
  isAnyArrayBuffer,
  collect,
  direct,
  waiting,
  connections,
};
