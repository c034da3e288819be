// The wrappers of one context's objects, from its creation or restoration to its loss.
//
// A wrapper that the collector takes deletes its object. While the library holds the object, a
// query could return it, so the wrapper and its expando properties must stay. Therefore a wrapper
// is kept from its first use, and a sweep lets go of those that the library no longer holds.
'use strict';

const { host } = require('./glue.js');
const { VALUE_INTERFACES } = require('./interfaces.js');

/** @import { Connection } from './connection.js' */

/**
 * @typedef {object} Handle
 * @property {number} low the halves of the library's id
 * @property {number} high
 * @property {boolean} kept
 * @property {symbol | null} owner stands for the table, without keeping its context alive
 * @property {string} type
 * @property {string} label
 */

const { WebGLObject } = VALUE_INTERFACES;

/** Fewer kept wrappers than this wait for the sweep that follows a collection. */
const FIRST_SWEEP = 1024;

class ObjectTable {
  /**
   * Hears of each collection. It is not the table's own registry, whose waiting callback would keep
   * the context alive through every one of them in QuickJS.
   * @type {FinalizationRegistry<WeakRef<ObjectTable>>}
   */
  static #collections = new FinalizationRegistry((reference) => {
    const table = reference.deref();
    if (!table || table.#connection.objects !== table) return;
    table.#awaitsCollection = false;
    table.#connection.unnoticed(() => table.sweep());
  });

  #connection;
  #owner = Symbol();

  /**
   * By the high half of the id, then the low one.
   * @type {Map<number, Map<number, object>>}
   */
  #kept = new Map();
  #keptCount = 0;
  #nextSweep = FIRST_SWEEP;
  #awaitsCollection = false;

  /** @type {FinalizationRegistry<Handle>} */
  #registry = new FinalizationRegistry((handle) => this.#collected(handle));

  /** @param {Connection} connection */
  constructor(connection) {
    this.#connection = connection;
  }

  /**
   * The wrapper for a new object.
   * @type {(type: string, low: number, high: number) => object | null}
   */
  adopt(type, low, high) {
    if (low === 0 && high === 0) return null;

    const handle = { low, high, kept: false, owner: this.#owner, type, label: '' };
    const wrapper = VALUE_INTERFACES[type].create(handle);
    this.#registry.register(wrapper, handle, handle);

    // A program that never returns to the event loop hears of no collection. Sweeping each time
    // that the count has doubled bounds its memory, at a constant cost for each object.
    if (this.#keptCount >= this.#nextSweep) this.sweep();
    return wrapper;
  }

  /**
   * A wrapper that names no object, for a create call on a context that is gone.
   * @type {(type: string) => object}
   */
  invalid(type) {
    const handle = { low: -1, high: -1, kept: false, owner: null, type, label: '' };
    return VALUE_INTERFACES[type].create(handle);
  }

  /** @type {(low: number, high: number) => object | null} */
  find(low, high) {
    return this.#kept.get(high)?.get(low) ?? null;
  }

  /** @type {(handle: Handle, wrapper: object) => void} */
  keep(handle, wrapper) {
    if (handle.owner !== this.#owner) return;

    const byLow = this.#kept.get(handle.high) ?? new Map();
    this.#kept.set(handle.high, byLow.set(handle.low, wrapper));
    this.#keptCount++;
    handle.kept = true;
    this.#sweepAfterCollection();
  }

  /**
   * The program has deleted the object itself.
   * @param {Handle} handle
   */
  forget(handle) {
    this.#registry.unregister(handle);
  }

  #sweepAfterCollection() {
    if (this.#awaitsCollection) return;
    this.#awaitsCollection = true;
    ObjectTable.#collections.register({}, new WeakRef(this));
  }

  /** @param {Handle} handle */
  #collected(handle) {
    if (this.#connection.objects !== this) return;
    this.#connection.unnoticed(() => host.collect(this.#connection, WebGLObject.create(handle)));
  }

  /** Lets go of the wrappers whose objects the library no longer holds. */
  sweep() {
    // The warnings of waiting calls could run the program's code in the middle of the loop.
    this.#connection.drain();

    for (const [high, byLow] of this.#kept) {
      for (const [low, wrapper] of byLow) {
        if (host.isInUse(this.#connection, wrapper)) continue;
        WebGLObject.brand.unwrap(wrapper, 'sweep').kept = false;
        byLow.delete(low);
        this.#keptCount--;
      }
      if (byLow.size === 0) this.#kept.delete(high);
    }

    this.#nextSweep = Math.max(FIRST_SWEEP, 2 * this.#keptCount);
    if (this.#keptCount > 0) this.#sweepAfterCollection();
  }
}

module.exports = { ObjectTable };
