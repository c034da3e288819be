// All that the shared code asks of a JavaScript engine's host. This file gives Node's. The bundle
// for QuickJS has quickjs/engine.js in its place.
'use strict';

/** @import { Connection } from './connection.js' */
/** @import { Picture } from './images.js' */
/** @import { Signature } from './signatures.js' */

/**
 * @typedef {object} Addon The native half.
 * @property {string} facts JSON: the table's fingerprint, and the constants by interface
 * @property {string[]} extensions every name that the library knows
 * @property {ArrayBuffer} mailbox
 * @property {(options: object) => number | string} create the context's index, or why not
 * @property {(index: number) => void} destroy
 * @property {(index: number, queue: ArrayBuffer) => void} setQueue
 * @property {() => void} run runs the queue that the mailbox names
 * @property {(view: ArrayBufferView | null) => void} runWith the same, with the last call's data
 * @property {() => 1 | undefined} [runFull] gives 1 if another thread is running the queue
 * @property {() => void} [settle] waits for that thread, as every other function does first
 * @property {() => any} borrowed copies the answer's string, strings or list (as an ArrayBuffer)
 * @property {Engine['weigh']} [weigh]
 * @property {() => string} takeMessages the library's sentences, each ended by a NUL
 * @property {(picture: Picture, rows: Uint8Array) => void} [filterRows] as in node/png_rows.h
 *
 * @typedef {object} Text Writing strings into a queue as UTF-8.
 * @property {(queue: ArrayBuffer) => Uint8Array} view
 * @property {(text: string) => number} mostBytes
 * @property {(bytes: any, text: string, start: number) => number} write returns the length
 *
 * @typedef {object} DirectCalls For an engine in which a native call costs less than the queue.
 * @property {(name: string, signature: Signature, method: Function) => Function} speedUp
 * @property {(name: string, prototype: object, connection: Connection) => object} createReceiver
 * @property {(receiver: object) => void} disconnect
 *
 * @typedef {object} PngEncoder Each takes the pixels before it returns.
 * @property {(picture: Picture) => Buffer} encodeNow
 * @property {(picture: Picture) => Promise<Buffer>} encode on another thread
 *
 * @typedef {object} Engine
 * @property {Addon} addon
 * @property {Text} text
 * @property {(callback: () => void) => void} afterTask runs it when the task and its microtasks end
 * @property {(value: unknown) => value is ArrayBufferLike} isAnyArrayBuffer
 * @property {() => void} [runFull] as `run`, for a queue that nobody waits for
 * @property {PngEncoder} [png]
 * @property {(index: number) => void} [weigh] tells the collector what a context holds
 * @property {() => void} [collect] runs a collector that cannot be told
 * @property {DirectCalls} [direct] with it, no call waits in the queue
 */

/** @type {Engine} */
module.exports = require('../node/engine.js');
