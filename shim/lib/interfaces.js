// WebIDL interfaces: classes that cannot be constructed, whose instances hide one value.
'use strict';

const { OBJECT_CLASSES } = require('./calls.js');
const { toUSVString, wrongType } = require('./conversions.js');

/** @import { Handle } from './objects.js' */

/**
 * @template T
 * @typedef {object} Brand
 * @property {(object: object, value: T) => void} stamp
 * @property {(object: unknown) => boolean} has
 * @property {(object: unknown, call: string, position?: number) => T} unwrap or throws TypeError
 * @property {(object: object, value: T) => void} replace
 */

/**
 * A private field that can be put on any object. Each is compiled by itself, because closures
 * would share V8's type feedback, which makes every access a slow generic one.
 * @type {(name: string) => Brand<any>}
 */
function createBrand(name) {
  const source = `
    class Returning { constructor(object) { return object; } }
    return class Brand extends Returning {
      #value;
      constructor(object, value) { super(object); this.#value = value; }
      static stamp(object, value) { new Brand(object, value); }
      static has(object) { return Object(object) === object && #value in object; }
      static replace(object, value) { object.#value = value; }
      static unwrap(object, call, position) {
        try { return object.#value; } catch { throw wrongType(call, position, 'a ${name}'); }
      }
    };`;
  return new Function('wrongType', source)(wrongType);
}

/** @template T The type of the hidden value. */
class Interface {
  /**
   * @param {string} name
   * @param {Interface<T>} [parent]
   */
  constructor(name, parent) {
    this.name = name;
    this.parent = parent;

    /** @type {Brand<T>} */
    this.brand = createBrand(name);

    /** @type {Function} What programs see, such as WebGLBuffer. */
    this.exposed = function () {
      throw new TypeError('Illegal constructor');
    };
    Object.defineProperty(this.exposed, 'name', { value: name });
    Object.defineProperty(this.exposed, 'prototype', { writable: false });
    Object.defineProperty(this.exposed.prototype, Symbol.toStringTag, {
      value: name,
      configurable: true,
    });

    if (parent) {
      Object.setPrototypeOf(this.exposed, parent.exposed);
      Object.setPrototypeOf(this.exposed.prototype, parent.exposed.prototype);
    }
  }

  /** @type {(value: T, object?: object) => any} */
  create(value, object = /** @type {object} */ (Object.create(this.exposed.prototype))) {
    this.parent?.brand.stamp(object, value);
    this.brand.stamp(object, value);
    return object;
  }

  /** @param {object} members methods and accessors */
  addMembers(members) {
    Object.defineProperties(this.exposed.prototype, Object.getOwnPropertyDescriptors(members));
  }

  /** @param {Record<string, number>} [constants] */
  addConstants(constants = {}) {
    for (const [name, value] of Object.entries(constants)) {
      Object.defineProperty(this.exposed, name, { value, enumerable: true });
      Object.defineProperty(this.exposed.prototype, name, { value, enumerable: true });
    }
  }
}

/** @type {(name: string, fields: string[]) => Interface<Record<string, unknown>>} */
function defineRecord(name, fields) {
  /** @type {Interface<Record<string, unknown>>} */
  const record = new Interface(name);
  for (const field of fields) {
    record.addMembers({
      get [field]() {
        return record.brand.unwrap(this, field)[field];
      },
    });
  }
  return record;
}

/** @type {Interface<Handle>} */
const WebGLObject = new Interface('WebGLObject');
WebGLObject.addMembers({
  get label() {
    return WebGLObject.brand.unwrap(this, 'label').label;
  },
  set label(value) {
    WebGLObject.brand.unwrap(this, 'label').label = toUSVString(value);
  },
});

/**
 * The interfaces that calls take and return.
 * @type {Record<string, Interface<any>>}
 */
const VALUE_INTERFACES = {
  WebGLObject,
  WebGLUniformLocation: new Interface('WebGLUniformLocation'),
  WebGLActiveInfo: defineRecord('WebGLActiveInfo', ['size', 'type', 'name']),
  WebGLShaderPrecisionFormat: defineRecord('WebGLShaderPrecisionFormat', [
    'rangeMin',
    'rangeMax',
    'precision',
  ]),
  ...Object.fromEntries(
    Object.keys(OBJECT_CLASSES).map((name) => [name, new Interface(name, WebGLObject)]),
  ),
};

module.exports = { Interface, VALUE_INTERFACES };
