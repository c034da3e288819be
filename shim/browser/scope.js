// What a window and a worker both have.
'use strict';

const { Blob, File } = require('node:buffer');
const { availableParallelism } = require('node:os');
const { URL } = require('node:url');
const webgles = require('../index.js');
const { contextEventOf } = require('../lib/events.js');
const { nodeGlobal } = require('../node/host.js');
const { ImageBitmap, ImageData, createImageBitmap } = require('./bitmaps.js');
const { defineMissing, defineValues } = require('./define.js');
const { defineDrawingClasses } = require('./drawing.js');
const { fetchGlobals } = require('./fetch.js');
const { defineFontFace } = require('./fonts.js');
const { frameFunctions } = require('./frames.js');
const { MessageChannel } = require('./messages.js');
const { defineOffscreenCanvas } = require('./offscreen.js');
const { requestGlobals } = require('./requests.js');
const { defineWorker } = require('./worker.js');

/** Libraries choose their paths by it, and webgles follows Chromium where WebGL leaves a choice. */
const USER_AGENT =
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/156.0.0.0 ' +
  'Safari/537.36 webgles';

/** What Node has and a DOM's window may lack. */
const NODE_GLOBALS = /** @type {const} */ ([
  'CompressionStream',
  'DecompressionStream',
  'ReadableStream',
  'TextDecoder',
  'TextEncoder',
  'TransformStream',
  'WritableStream',
  'structuredClone',
]);

/** @param {any} scope */
function equipScope(scope) {
  const classes = Object.entries(webgles).filter(([name]) => name.startsWith('WebGL'));
  const { createObjectURL, revokeObjectURL } = URL;

  defineMissing(scope, Object.fromEntries(NODE_GLOBALS.map((name) => [name, nodeGlobal[name]])));
  defineValues(scope.navigator, {
    userAgent: USER_AGENT,
    hardwareConcurrency: availableParallelism(),
  });
  if (scope.URL !== URL) defineValues(scope.URL, { createObjectURL, revokeObjectURL });
  defineDrawingClasses(scope);

  defineValues(scope, {
    ...Object.fromEntries(classes),
    ...fetchGlobals(scope),
    ...frameFunctions(scope),
    ...requestGlobals(scope),
    Blob,
    File,
    FontFace: defineFontFace(scope),
    ImageBitmap,
    ImageData,
    MessageChannel,
    OffscreenCanvas: defineOffscreenCanvas(scope),
    WebGLContextEvent: contextEventOf(scope.Event),
    Worker: defineWorker(scope),
    createImageBitmap,
  });
}

module.exports = { equipScope };
