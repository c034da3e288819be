// It requires nothing, so that it loads in any bundle.
'use strict';

const BUNDLED =
  'webgles: this is a bundled copy, which cannot reach the files of its package. Mark webgles as ' +
  'external, with --external:webgles in esbuild or `externals` in webpack, and install it beside ' +
  'the bundle.';

module.exports = { BUNDLED };
