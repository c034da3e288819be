// The package's entry point. index.d.ts documents it.
'use strict';

const { Canvas, openCanvas } = require('./lib/canvas.js');
const { CONTEXT_INTERFACES, contextOf, openContext } = require('./lib/context.js');
const { WebGLContextEvent } = require('./lib/events.js');
const { host } = require('./lib/glue.js');
const { VALUE_INTERFACES } = require('./lib/interfaces.js');
const { readOptions } = require('./lib/options.js');

/** @import { Context } from './lib/context.js' */

/**
 * Some programs written for `gl` call `resize` and `destroy` on the context.
 * @type {(context: Context) => object}
 */
function imitateHeadlessGl(context) {
  const resizing = context.gl.getExtension('STACKGL_resize_drawingbuffer');
  const destroying = context.gl.getExtension('STACKGL_destroy_context');
  const changeable = { writable: true, configurable: true };

  context.imitatesHeadlessGl = true;
  return Object.defineProperties(context.gl, {
    resize: { value: resizing.resize, ...changeable },
    destroy: { value: destroying.destroy, ...changeable },
  });
}

/** @type {(width: number, height: number, given?: any) => object | null} */
function createContext(width, height, given = undefined) {
  const version = given?.createWebGL2Context ? 2 : 1;
  const shape = { version, width: width | 0, height: height | 0 };
  const options = readOptions('createContext', given, { antialias: false });
  if (options.canvas) return openContext(options.canvas, shape, options)?.gl ?? null;

  if (shape.width <= 0 || shape.height <= 0) {
    options.warn(`createContext: the size is ${shape.width} by ${shape.height}. Pass 1 or more.`);
    return null;
  }

  const context = openCanvas(new Canvas(shape.width, shape.height), version, options);
  return context && imitateHeadlessGl(context);
}

/** @type {(width?: number, height?: number) => Canvas} */
function createCanvas(width, height) {
  return new Canvas(width, height);
}

/** @param {unknown} gl */
function present(gl) {
  host.present(contextOf(gl, 'present', 1).connection);
}

// As in a browser, the classes that belong to an extension have no name.
const classes = [...CONTEXT_INTERFACES, ...Object.values(VALUE_INTERFACES)]
  .filter(({ name }) => !/(EXT|OES)$/.test(name))
  .map(({ name, exposed }) => [name, exposed]);

module.exports = Object.assign(createContext, Object.fromEntries(classes), {
  Canvas,
  WebGLContextEvent,
  createCanvas,
  createContext,
  present,
});
