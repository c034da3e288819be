// Defining what a browser defines, over whatever is there.
'use strict';

const { nodeGlobal } = require('../node/host.js');

/** @type {(target: object, values: object) => void} */
function defineValues(target, values) {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

/** @type {(target: any, values: object) => void} */
function defineMissing(target, values) {
  const missing = Object.entries(values).filter(([name]) => target[name] === undefined);
  defineValues(target, Object.fromEntries(missing));
}

/** @type {<T extends object>(target: object, members: T & ThisType<any>) => void} */
function defineMembers(target, members) {
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
}

/**
 * The members `onload` and the like.
 * @type {(target: object, types: string) => void}
 */
function defineHandlers(target, types) {
  for (const type of types.split(' ')) {
    const slot = Symbol(type);
    defineMembers(target, {
      get [`on${type}`]() {
        return this[slot] ?? null;
      },
      set [`on${type}`](/** @type {unknown} */ handler) {
        if (!(slot in this)) {
          this.addEventListener(type, (/** @type {Event} */ event) => this[slot]?.(event));
        }
        defineMembers(this, { [slot]: typeof handler === 'function' ? handler : null });
      },
    });
  }
}

/** @type {(name: string, message: string) => DOMException} */
const domError = (name, message) =>
  new (globalThis.DOMException ?? nodeGlobal.DOMException)(message, name);

module.exports = { defineHandlers, defineMembers, defineMissing, defineValues, domError };
