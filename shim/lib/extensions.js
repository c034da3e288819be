// The extension objects of one context.
'use strict';

const { addon, constants } = require('./addon.js');
const { Connection } = require('./connection.js');
const { tooFew } = require('./conversions.js');
const { direct } = require('./engine.js');
const { compileMethods, createReceiver, host } = require('./glue.js');
const { Interface } = require('./interfaces.js');

/** @import { Context } from './context.js' */

/** @type {Interface<Context>} */
const resizing = new Interface('STACKGL_resize_drawingbuffer');
resizing.addMembers({
  /** @type {(width: number, height: number) => void} */
  resize(width, height) {
    const context = resizing.brand.unwrap(this, 'resize');
    if (arguments.length < 2) throw tooFew('resize', 2, arguments.length);
    context.resize(width | 0, height | 0);
  },
});

/** @type {Interface<Context>} */
const destroying = new Interface('STACKGL_destroy_context');
destroying.addMembers({
  destroy() {
    destroying.brand.unwrap(this, 'destroy').connection.destroy();
  },
});

/** The extensions of the npm package `gl`. They are the host's, so they outlive a loss. */
const HOST_EXTENSIONS = [destroying, resizing];

/**
 * As in `gl`, the methods need no receiver.
 * @type {(extension: Interface<Context>, context: Context) => object}
 */
function createOfHost(extension, context) {
  const object = extension.create(context);
  for (const name of Object.keys(extension.exposed.prototype)) {
    object[name] = object[name].bind(object);
  }
  return object;
}

/**
 * Each is compiled when a program first asks for it.
 * @type {Map<string, Interface<Connection>>}
 */
const interfaces = new Map();

/** @type {(name: string) => Interface<Connection>} */
function interfaceOf(name) {
  let extension = interfaces.get(name);
  if (!extension) {
    extension = new Interface(name);
    extension.addMembers(compileMethods(name, extension.brand));
    extension.addConstants(constants[name]);
    interfaces.set(name, extension);
  }
  return extension;
}

const SPELLINGS = new Map(addon.extensions.map((name) => [name.toLowerCase(), name]));
const NO_CONNECTION = new Connection();

class Extensions {
  #context;

  /** @type {Map<string, object>} */
  #objects = new Map();

  /** @param {Context} context */
  constructor(context) {
    this.#context = context;
  }

  /** @type {(name: string) => object | null} */
  get(name) {
    const { connection } = this.#context;
    const lowered = name.toLowerCase();

    const ofHost = HOST_EXTENSIONS.find((extension) => extension.name.toLowerCase() === lowered);
    if (ofHost) return this.#objectFor(ofHost.name, () => createOfHost(ofHost, this.#context));

    const spelling = host.getExtension(connection, name) && SPELLINGS.get(lowered);
    if (!spelling) return null;
    return this.#objectFor(spelling, () => createReceiver(interfaceOf(spelling), connection));
  }

  /** After a loss the old objects do nothing, except the one that can restore the context. */
  invalidate() {
    for (const [name, object] of this.#objects) {
      if (name === 'WEBGL_lose_context' || !interfaces.has(name)) continue;
      interfaceOf(name).brand.replace(object, NO_CONNECTION);
      direct?.disconnect(object);
      this.#objects.delete(name);
    }
  }

  /** @type {(name: string, create: () => object) => object} */
  #objectFor(name, create) {
    const object = this.#objects.get(name) ?? create();
    this.#objects.set(name, object);
    return object;
  }
}

module.exports = { Extensions, HOST_EXTENSIONS };
