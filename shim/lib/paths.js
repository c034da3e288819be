// Where the addon is, in a package and in a checkout.
'use strict';

const path = require('node:path');
const { arch, platform } = require('node:process');

const ROOT = path.join(__dirname, '..', '..');
const PREBUILT = path.join(ROOT, 'shim', 'prebuilt');
const PACKAGED_ADDON = path.join(PREBUILT, `${platform}-${arch}`, 'webgles.node');
const CHECKOUT_ADDON = path.join(ROOT, 'build', 'shim', 'webgles.node');

module.exports = { CHECKOUT_ADDON, PACKAGED_ADDON, PREBUILT, ROOT };
