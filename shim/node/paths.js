// Where the addon is, in a package and in a checkout.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { arch, platform } = require('node:process');

// A bundler leaves no __dirname, or that of the bundle.
const HERE = typeof __dirname === 'string' ? __dirname : '';
const IS_BUNDLED = !fs.existsSync(path.join(HERE, 'bundled.js'));

const ROOT = path.join(HERE, '..', '..');
const PREBUILT = path.join(ROOT, 'shim', 'prebuilt');
const PACKAGED_ADDON = path.join(PREBUILT, `${platform}-${arch}`, 'webgles.node');
const CHECKOUT_ADDON = path.join(ROOT, 'build', 'shim', 'webgles.node');

module.exports = { CHECKOUT_ADDON, IS_BUNDLED, PACKAGED_ADDON, PREBUILT, ROOT };
