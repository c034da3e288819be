// Event and EventTarget, for a host that has none of its own. There is no tree to bubble through.
'use strict';

const { createField } = require('../lib/fields.js');

/** @import { Field } from '../lib/fields.js' */
/** @typedef {{listener: any, once: boolean, isRemoved: boolean}} Registration */

/** @type {WeakSet<object>} */
const stopped = new WeakSet();

class Event {
  defaultPrevented = false;

  /** @type {object | null} */
  target = null;

  /** @type {object | null} */
  currentTarget = null;

  /**
   * @param {string} type
   * @param {EventInit} [init]
   */
  constructor(type, init = undefined) {
    this.type = `${type}`;
    this.bubbles = Boolean(init?.bubbles);
    this.cancelable = Boolean(init?.cancelable);
  }

  preventDefault() {
    this.defaultPrevented ||= this.cancelable;
  }

  stopPropagation() {
    this.bubbles = false;
  }

  stopImmediatePropagation() {
    this.stopPropagation();
    stopped.add(this);
  }
}

/** @type {Field<Map<string, Registration[]>>} So that any object can be a target. */
const registries = createField();

/** @type {(target: object) => Map<string, Registration[]>} */
function registryOf(target) {
  const registry = registries.get(target) ?? new Map();
  registries.set(target, registry);
  return registry;
}

class EventTarget {
  /** @type {(type: string, listener: any, options?: any) => void} */
  addEventListener(type, listener, options = undefined) {
    const registry = registryOf(this ?? globalThis);
    const present = registry.get(`${type}`) ?? [];
    if (!listener || present.some((each) => each.listener === listener)) return;

    const added = { listener, once: Boolean(options?.once), isRemoved: false };
    registry.set(`${type}`, [...present, added]);
  }

  /** @type {(type: string, listener: any) => void} */
  removeEventListener(type, listener) {
    const registry = registryOf(this ?? globalThis);
    const present = registry.get(`${type}`) ?? [];
    for (const each of present) each.isRemoved = each.listener === listener;
    registry.set(
      `${type}`,
      present.filter(({ isRemoved }) => !isRemoved),
    );
  }

  /**
   * A listener's exception goes on to the caller.
   * @type {(event: Event) => boolean}
   */
  dispatchEvent(event) {
    const target = /** @type {any} */ (this ?? globalThis);
    event.target ??= target;
    event.currentTarget = target;

    for (const { listener, once, isRemoved } of registryOf(target).get(event.type) ?? []) {
      if (isRemoved || stopped.has(event)) continue;
      if (once) EventTarget.prototype.removeEventListener.call(target, event.type, listener);
      if (typeof listener === 'function') listener.call(target, event);
      else listener.handleEvent(event);
    }

    const handler = target[`on${event.type}`];
    if (typeof handler === 'function' && !stopped.has(event)) handler.call(target, event);
    return !event.defaultPrevented;
  }
}

for (const value of [Event, EventTarget]) {
  if (value.name in globalThis) continue;
  Object.defineProperty(globalThis, value.name, { value, writable: true, configurable: true });
}
