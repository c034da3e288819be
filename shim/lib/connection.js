// The link to one native context: its queue of calls, the end of each task, and its news.
'use strict';

const { NEWS, SLOTS, addon, constants, mailbox } = require('./addon.js');
const { afterTask, collect, direct, runFull, text: utf8, weigh } = require('./engine.js');
const { host } = require('./glue.js');
const { ObjectTable } = require('./objects.js');

/** @import { Unpacking } from './images.js' */

/**
 * @typedef {object} Listener
 * @property {(message: string) => void} warn
 * @property {() => void} invalidate called as soon as the context is lost
 * @property {(restored: boolean) => void} announce called after the task, for the DOM event
 */

const { CONTEXT, LENGTH } = SLOTS;
const { run, runWith } = addon;

/** The usual size of a queue, in words: it stays in the processor's first cache. */
const QUEUE_SIZE = 4096;

/** The index of a connection that has no native context. */
const GONE = -1;

const NO_QUEUE = new ArrayBuffer(0);

/**
 * The queue of the last destroyed context, for the next one. The collector frees such memory late.
 * @type {ArrayBufferLike | undefined}
 */
let spareQueue;

/** @type {(size: number) => ArrayBuffer} */
function takeQueue(size) {
  if (spareQueue?.byteLength !== 4 * size) return new ArrayBuffer(4 * size);
  const queue = /** @type {ArrayBuffer} */ (spareQueue);
  spareQueue = undefined;
  return queue;
}

/** @type {FinalizationRegistry<number>} */
const abandoned = new FinalizationRegistry((index) => addon.destroy(index));

/** By how much a context's memory must grow before the collector is worth running. */
const LEAST_GROWTH = 32 * 2 ** 20;

class Connection {
  /** How many words wait in the queue. */
  length = 0;

  /** How far the methods may fill the queue. It is 0 between tasks, to catch the first call. */
  limit = 0;

  words = new Int32Array(NO_QUEUE);
  floats = new Float32Array(NO_QUEUE);
  objects = new ObjectTable(this);

  colorSpaces = { drawingBufferColorSpace: 'srgb', unpackColorSpace: 'srgb' };

  #bytes = utf8.view(NO_QUEUE);
  #index;
  #listener;
  #inTask = false;

  /** Whether the drawing buffer still has the picture of a frame that has ended. */
  #owesPresent = false;

  /** How many words have been run. It wraps. */
  wordCount = 0;

  /** The least that the context has held since the collector last ran for it. */
  #lowestBytes = 0;
  #weighedBytes = 0;

  /** @type {boolean[]} For each event that waits: whether it is a restoration. */
  #events = [];

  /**
   * Without arguments, the connection is gone from the start.
   * @param {number} [index]
   * @param {Listener} [listener]
   * @param {boolean} [unbatched]
   */
  constructor(index = GONE, listener = undefined, unbatched = false) {
    this.unbatched = unbatched || Boolean(direct);
    this.#index = index;
    this.#listener = listener;
    if (index !== GONE) abandoned.register(this, index, this);
  }

  get index() {
    return this.#index;
  }

  /** @type {(text: string) => number} */
  sizeOfText(text) {
    return 2 + (utf8.mostBytes(text) >>> 2);
  }

  /**
   * Returns the position after the text.
   * @type {(at: number, text: string) => number}
   */
  writeText(at, text) {
    const start = 4 * (at + 1);
    const length = utf8.write(this.#bytes, text, start);
    this.words[at] = length;
    this.#bytes[start + length] = 0;
    return at + 2 + (length >>> 2);
  }

  /**
   * Returns the position at which a call of `size` words fits.
   * @type {(size: number) => number}
   */
  makeRoom(size) {
    if (runFull && 2 * this.length > QUEUE_SIZE && this.#post()) {
      runFull();
      if (mailbox[SLOTS.NEWS] !== 0) this.hearNews();
    }

    // A warning's listener may have made calls.
    while (this.length > 0) this.drain();
    if (size > this.words.length) this.#resizeQueue(Math.max(size, QUEUE_SIZE));
    this.limit = this.words.length;

    if (!this.#inTask) {
      this.#inTask = true;
      afterTask(() => this.#endTask());
    }
    if (!this.#owesPresent) return 0;

    this.#owesPresent = false;
    host.present(this);
    return this.makeRoom(size);
  }

  /** Ends a frame, but only when the next call comes. Until then the picture can be saved. */
  presentLater() {
    this.drain();
    this.#owesPresent = true;
    this.limit = 0;
  }

  /**
   * Makes calls that are not the program's, and so leave the last frame's picture.
   * @type {<T>(work: () => T) => T}
   */
  unnoticed(work) {
    const owed = this.#owesPresent;
    this.#owesPresent = false;
    try {
      return work();
    } finally {
      if (owed) this.presentLater();
    }
  }

  /** @returns {Unpacking} */
  readUnpacking() {
    /** @type {(name: string) => boolean} */
    const isOn = (name) => Boolean(host.getParameter(this, constants.WebGLRenderingContext[name]));
    return {
      flips: isOn('UNPACK_FLIP_Y_WEBGL'),
      premultiplies: isOn('UNPACK_PREMULTIPLY_ALPHA_WEBGL'),
      convertsColors: isOn('UNPACK_COLORSPACE_CONVERSION_WEBGL'),
      colorSpace: this.colorSpaces.unpackColorSpace,
      warn: this.#listener?.warn,
    };
  }

  /**
   * Runs the queue, and returns false if the context is gone. The caller hears the news.
   * @returns {boolean}
   */
  run() {
    if (!this.#post()) return false;
    run();
    return true;
  }

  /** @type {(view: ArrayBufferView | null) => boolean} */
  runWith(view) {
    if (!this.#post()) return false;
    runWith(view);
    return true;
  }

  drain() {
    if (this.length > 0 && this.run() && mailbox[SLOTS.NEWS] !== 0) this.hearNews();
  }

  hearNews() {
    const news = mailbox[SLOTS.NEWS];
    mailbox[SLOTS.NEWS] = 0;
    const messages = news & NEWS.MESSAGES ? addon.takeMessages().split('\0').slice(0, -1) : [];

    if (news & (NEWS.LOST | NEWS.RESTORED)) this.objects = new ObjectTable(this);
    if (news & NEWS.LOST) {
      this.#listener?.invalidate();
      this.#events.push(false);
    }
    if (news & NEWS.RESTORED) this.#events.push(true);

    for (const message of messages) this.#listener?.warn(message);
  }

  /** Frees the native context. Later calls do nothing, and answer as a lost context does. */
  destroy() {
    this.drain();
    if (this.#index === GONE) return;

    abandoned.unregister(this);
    addon.destroy(this.#index);
    this.#index = GONE;
    this.#events = [];
    this.objects = new ObjectTable(this);
    if (this.words.length === QUEUE_SIZE) spareQueue = this.words.buffer;
    this.#resizeQueue(0);
  }

  /** @returns {boolean} */
  #post() {
    mailbox[CONTEXT] = this.#index;
    mailbox[LENGTH] = this.length;
    this.wordCount = (this.wordCount + this.length) & 0xfffffff;
    this.length = 0;
    return this.#index !== GONE;
  }

  /** @param {number} size */
  #resizeQueue(size) {
    const queue = size === 0 ? NO_QUEUE : takeQueue(size);
    if (this.#index !== GONE) addon.setQueue(this.#index, queue);

    this.words = new Int32Array(queue);
    this.floats = new Float32Array(queue);
    this.#bytes = utf8.view(queue);
    this.length = this.limit = 0;
  }

  /** To a collector a wrapper is small, so it would not run for the memory behind dropped ones. */
  #watchMemory() {
    const bytes = host.contextBytes(this);
    if (this.#index === GONE) return;
    if (bytes !== this.#weighedBytes) weigh?.(this.#index);
    this.#weighedBytes = bytes;

    const lowest = (this.#lowestBytes = Math.min(this.#lowestBytes, bytes));
    const room = (host.memoryQuota(this) || Infinity) - lowest;
    if (bytes - lowest <= Math.min(LEAST_GROWTH + lowest / 4, room / 4)) return;

    this.#lowestBytes = bytes;
    this.objects.sweep();
    collect?.();
  }

  #endTask() {
    if (this.#index === GONE) return;
    try {
      this.unnoticed(() => {
        host.endTask(this);
        this.#watchMemory();
        while (this.length > 0) this.drain();
      });
    } finally {
      // Also when a warning's listener throws, or no later task would end.
      this.#inTask = false;
      this.limit = 0;
    }

    if (this.words.length > QUEUE_SIZE) this.#resizeQueue(QUEUE_SIZE);
    for (const restored of this.#events.splice(0)) this.#listener?.announce(restored);
  }
}

module.exports = { Connection };
