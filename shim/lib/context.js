// The two context interfaces, and what the binding knows about a context beside its queue.
'use strict';

const { addon, constants } = require('./addon.js');
const { COLOR_SPACES } = require('./colors.js');
const { Connection } = require('./connection.js');
const { tooFew, wrongType } = require('./conversions.js');
const { afterTask } = require('./engine.js');
const { dispatch } = require('./events.js');
const { Extensions, HOST_EXTENSIONS } = require('./extensions.js');
const { createField } = require('./fields.js');
const { compileMethods, createReceiver, host } = require('./glue.js');
const { blankPicture, canvasReaders } = require('./images.js');
const { Interface } = require('./interfaces.js');
const { toAttributes } = require('./options.js');

/** @import { Field } from './fields.js' */
/** @import { Picture } from './images.js' */
/** @import { Options } from './options.js' */

/** @type {Field<Context>} */
const contexts = createField();

const VERSIONS = new Map([
  ['webgl', 1],
  ['experimental-webgl', 1],
  ['webgl2', 2],
]);

class Context {
  extensions = new Extensions(this);

  /** Then getSupportedExtensions names the STACKGL extensions, as `gl` does. */
  imitatesHeadlessGl = false;

  /**
   * Tells a canvas of ours the size that resize gave the drawing buffer.
   * @type {((width: number, height: number) => void) | undefined}
   */
  onResize;

  /**
   * @param {number} index of the native context
   * @param {number} version
   * @param {any} canvas
   * @param {Options} options
   */
  constructor(index, version, canvas, { batch, warn }) {
    const listener = {
      warn,
      invalidate: () => this.extensions.invalidate(),
      announce: (/** @type {boolean} */ restored) => this.#announce(restored),
    };
    this.connection = new Connection(index, listener, !batch);
    this.canvas = canvas;

    /** What the program holds. */
    this.gl = createReceiver(CONTEXT_INTERFACES[version - 1], this.connection);
    contexts.set(this.gl, this);
    canvasReaders.set(canvas, () => this.readPicture());
  }

  /** @type {(width: number, height: number) => void} */
  resize(width, height) {
    host.resize(this.connection, width, height);
    if (width >= 0 && height >= 0) this.onResize?.(width, height);
  }

  /** @type {(name: keyof Connection['colorSpaces'], value: string) => void} */
  setColorSpace(name, value) {
    const { connection } = this;
    if (!COLOR_SPACES.includes(value) || connection.colorSpaces[name] === value) return;

    connection.colorSpaces[name] = value;
    const width = name === 'drawingBufferColorSpace' ? host.drawingBufferWidth(connection) : 0;

    // A drawing buffer loses its picture with its colour space. One that is lost has no size.
    if (width > 0) host.resize(connection, width, host.drawingBufferHeight(connection));
  }

  /** @returns {Picture} */
  readPicture() {
    const { connection, canvas } = this;
    const attributes = toAttributes(host.getContextAttributes(connection));
    if (!attributes || canvas.width === 0 || canvas.height === 0) {
      return blankPicture(canvas.width | 0, canvas.height | 0);
    }

    const picture = blankPicture(
      host.drawingBufferWidth(connection),
      host.drawingBufferHeight(connection),
    );
    host.readCanvas(connection, picture.data);
    const colorSpace = connection.colorSpaces.drawingBufferColorSpace;
    return { ...picture, colorSpace, premultiplied: Boolean(attributes.premultipliedAlpha) };
  }

  /** @param {boolean} restored */
  #announce(restored) {
    const event = dispatch(this.canvas, restored ? 'webglcontextrestored' : 'webglcontextlost');
    if (restored) return;

    // A browser runs microtasks after each listener, so one of those can still prevent the default.
    const allowRestore = () => event.defaultPrevented && host.allowRestore(this.connection);
    if (event.defaultPrevented) allowRestore();
    else afterTask(allowRestore);
  }
}

/** @type {(gl: any, call: string, position?: number) => Context} */
function contextOf(gl, call, position) {
  const context = contexts.get(gl);
  if (!context) throw wrongType(call, position, 'a WebGL context of webgles');
  return context;
}

/**
 * The members that are more than one call to the library.
 * @type {(unwrap: (gl: unknown, call: string) => Context) => object}
 */
const handWrittenMembers = (unwrap) => ({
  get canvas() {
    return unwrap(this, 'canvas').canvas;
  },

  /** Programs written for `gl` give a context a canvas of their own. Others cannot. */
  set canvas(value) {
    if (!unwrap(this, 'canvas').imitatesHeadlessGl) return;
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(this, 'canvas', property);
  },

  getContextAttributes() {
    return toAttributes(host.getContextAttributes(unwrap(this, 'getContextAttributes').connection));
  },

  getSupportedExtensions() {
    const { connection, imitatesHeadlessGl } = unwrap(this, 'getSupportedExtensions');
    const names = host.getSupportedExtensions(connection);
    if (imitatesHeadlessGl) names?.push(...HOST_EXTENSIONS.map(({ name }) => name));
    return names;
  },

  /** @param {unknown} name */
  getExtension(name) {
    const { extensions } = unwrap(this, 'getExtension');
    if (arguments.length < 1) throw tooFew('getExtension', 1, 0);
    return extensions.get(`${name}`);
  },
});

/** @type {(name: string, groups: string[]) => Interface<Connection>} */
function defineContext(name, groups) {
  /** @type {Interface<Connection>} */
  const defined = new Interface(name);

  /** @type {(gl: unknown, call: string) => Context} */
  const unwrap = (gl, call) => defined.brand.unwrap(gl, call) && contextOf(gl, call);

  for (const size of ['drawingBufferWidth', 'drawingBufferHeight', 'drawingBufferFormat']) {
    defined.addMembers({
      get [size]() {
        return host[size](defined.brand.unwrap(this, size));
      },
    });
  }

  for (const space of /** @type {const} */ (['drawingBufferColorSpace', 'unpackColorSpace'])) {
    defined.addMembers({
      get [space]() {
        return defined.brand.unwrap(this, space).colorSpaces[space];
      },
      set [space](/** @type {unknown} */ value) {
        unwrap(this, space).setColorSpace(space, `${value}`);
      },
    });
  }

  defined.addMembers(handWrittenMembers(unwrap));
  defined.addMembers(compileMethods(name, defined.brand));
  for (const group of groups) defined.addConstants(constants[group]);
  return defined;
}

/** By version, from 1. */
const CONTEXT_INTERFACES = [
  defineContext('WebGLRenderingContext', ['WebGLRenderingContext']),
  defineContext('WebGL2RenderingContext', ['WebGLRenderingContext', 'WebGL2RenderingContext']),
];

/**
 * On failure, the canvas gets webglcontextcreationerror and the reason is a warning.
 * @param {any} canvas
 * @param {{version: number, width: number, height: number}} shape
 * @param {Options} options
 * @returns {Context | null}
 */
function openContext(canvas, shape, options) {
  const created = addon.create({ ...options.native, ...shape });
  if (typeof created === 'string') {
    options.warn(created);
    dispatch(canvas, 'webglcontextcreationerror', created);
    return null;
  }

  const context = new Context(created, shape.version, canvas, options);
  context.connection.hearNews();
  return context;
}

module.exports = { CONTEXT_INTERFACES, Context, VERSIONS, contextOf, openContext };
