// The JavaScript behind the functions of webgles-quickjs.h.
'use strict';

const { connections, waiting } = require('./engine.js');
const native = require('./native.js');
const webgles = require('../index.js');
const { VERSIONS, openContext } = require('../lib/context.js');
const { createField } = require('../lib/fields.js');
const { host } = require('../lib/glue.js');
const { readOptions } = require('../lib/options.js');

for (const [name, value] of Object.entries(webgles)) {
  if (!name.startsWith('WebGL')) continue;
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

/** @type {import('../lib/fields.js').Field<{version: number, gl: object}>} */
const opened = createField();

/** @type {(canvas: any, type: string, attributes: unknown) => object | null} */
function getContext(canvas, type, attributes) {
  if (Object(canvas) !== canvas) throw new TypeError('getContext: the canvas is not an object.');

  const version = VERSIONS.get(type);
  if (version && !opened.get(canvas)) {
    const shape = { version, width: canvas.width | 0, height: canvas.height | 0 };
    const context = openContext(canvas, shape, readOptions('getContext', attributes));
    if (context) opened.set(canvas, { version, gl: context.gl });
  }

  const found = opened.get(canvas);
  return found && found.version === version ? found.gl : null;
}

/**
 * Runs one thing that waits for the end of a task. Microtasks must run before the next.
 * @returns {boolean} whether there was one
 */
function stepPastTask() {
  // Any call fetches a context's news.
  const connection = connections.get(native.findNews())?.deref();
  if (connection) host.drawingBufferWidth(connection);

  const callback = waiting.shift();
  callback?.();
  return Boolean(callback);
}

module.exports = { webgles, getContext, stepPastTask };
