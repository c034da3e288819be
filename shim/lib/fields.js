// A WeakMap whose values may refer to their keys. QuickJS never collects such an entry of a real
// one, so each value lies in a private field of its key.
'use strict';

class Returning {
  /** @param {object} object */
  constructor(object) {
    return object;
  }
}

/**
 * @template T
 * @typedef {object} Field
 * @property {(key: any) => T | undefined} get
 * @property {(key: object, value: T) => void} set
 */

/** @returns {Field<any>} */
function createField() {
  return class Field extends Returning {
    /** @type {unknown} */
    #value;

    /** @param {any} key */
    static get(key) {
      return Object(key) === key && #value in key ? key.#value : undefined;
    }

    /** @type {(key: object, value: unknown) => void} */
    static set(key, value) {
      (#value in key ? key : new Field(key)).#value = value;
    }
  };
}

module.exports = { createField };
