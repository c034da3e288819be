// The same-origin rule: pixels from another origin can be drawn, but not read or uploaded.
'use strict';

const { URL } = require('node:url');
const { uploadGuards } = require('../lib/images.js');
const { domError } = require('./define.js');

/**
 * A document at a folder or at about:blank stands for a program, which has no origin.
 * @type {(scope: any, url: URL) => boolean}
 */
function isOtherOrigin(scope, url) {
  const own = new URL(scope.location?.href ?? 'about:blank');
  const isPage = own.protocol === 'file:' ? !own.pathname.endsWith('/') : own.origin !== 'null';
  return isPage && /^https?:$/.test(url.protocol) && url.origin !== own.origin;
}

/** @param {string} call */
function refuse(call) {
  throw domError(
    'SecurityError',
    `${call}: the pixels come from another origin. Set the image's crossOrigin before its src.`,
  );
}

/** @type {(source: unknown) => boolean} */
const isTainted = (source) => uploadGuards.get(source) !== undefined;

/** @type {(source: object, tainted: boolean) => void} */
const setTainted = (source, tainted) => uploadGuards.set(source, tainted ? refuse : undefined);

/** @type {<T extends object>(source: unknown, copy: T) => T} */
function passTaint(source, copy) {
  if (isTainted(source)) setTainted(copy, true);
  return copy;
}

/** @type {(source: unknown, call: string) => void} */
function checkOrigin(source, call) {
  if (isTainted(source)) refuse(call);
}

module.exports = { checkOrigin, isOtherOrigin, isTainted, passTaint, setTainted };
