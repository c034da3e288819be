// Resolves addresses, and loads those that need no network: file:, data: and blob:.
'use strict';

const { resolveObjectURL } = require('node:buffer');
const fs = require('node:fs');
const path = require('node:path');
const { cwd } = require('node:process');
const { URL, fileURLToPath, pathToFileURL } = require('node:url');
const { nodeGlobal } = require('../node/host.js');

/** @typedef {{bytes: Uint8Array, type: string}} Resource */

const { fetch } = nodeGlobal;

/** @type {Record<string, string>} What loaders and decoders go by. */
const TYPES = {
  '.avif': 'image/avif',
  '.css': 'text/css',
  '.gif': 'image/gif',
  '.html': 'text/html',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
  '.wasm': 'application/wasm',
  '.webp': 'image/webp',
};

const workingFolder = () => pathToFileURL(`${cwd()}${path.sep}`).href;

/** @type {(scope: any) => URL} */
const originOf = (scope) => new URL(scope.location?.href ?? 'about:blank');

/** @type {(scope: any) => boolean} */
function isFromTheWeb(scope) {
  const { protocol, hostname } = originOf(scope);
  return /^https?:$/.test(protocol) && hostname !== 'localhost';
}

/**
 * A document at about:blank has no folder, and test runners put theirs on a localhost that serves
 * nothing. There a path is one from the working folder.
 * @type {(scope: any, address: unknown) => URL}
 */
function resolve(scope, address) {
  const base = new URL(scope.document?.baseURI ?? originOf(scope));
  if (base.protocol === 'file:' || isFromTheWeb(scope)) return new URL(`${address}`, base);

  const local = new URL(`${address}`, workingFolder());
  const isServed = base.protocol.startsWith('http') && local.protocol === 'file:';
  return isServed && !fs.existsSync(local) ? new URL(`${address}`, base) : local;
}

/** @type {(url: URL) => boolean} */
const isLocal = ({ protocol }) => ['file:', 'data:', 'blob:'].includes(protocol);

/** @type {(url: URL) => Resource} */
function readData({ pathname, search }) {
  const [, type, base64, content] = /^(.*?)(; *base64)?,(.*)$/is.exec(pathname + search) ?? [];
  if (content === undefined) throw new TypeError('A data: address needs a comma.');

  const text = content.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return { bytes: nodeGlobal.Buffer.from(text, base64 ? 'base64' : 'latin1'), type };
}

/**
 * Only a plain file: a device or a pipe might never end.
 * @type {(scope: any, url: URL) => {file: string, type: string}}
 */
function findFile(scope, url) {
  if (isFromTheWeb(scope)) throw new TypeError(`A page from the web cannot load ${url}.`);

  const file = fileURLToPath(url);
  if (!fs.statSync(file).isFile()) throw new TypeError(`${file} is not a file.`);
  return { file, type: TYPES[path.extname(file).toLowerCase()] ?? '' };
}

/** @type {(scope: any, url: URL) => Resource} */
function loadNow(scope, url) {
  if (url.protocol === 'data:') return readData(url);
  if (url.protocol !== 'file:') throw new TypeError(`${url} cannot be loaded without waiting.`);

  const { file, type } = findFile(scope, url);
  return { bytes: fs.readFileSync(file), type };
}

/**
 * It looks a blob up before it first waits, so the address may be revoked right after the call.
 * @type {(scope: any, url: URL) => Promise<Resource>}
 */
async function load(scope, url) {
  if (url.protocol === 'data:') return readData(url);
  if (url.protocol === 'file:') {
    const { file, type } = findFile(scope, url);
    return { bytes: await fs.promises.readFile(file), type };
  }

  let blob;
  if (url.protocol === 'blob:') {
    blob = resolveObjectURL(url.href);
  } else {
    const response = await fetch(url.href);
    blob = response.ok ? await response.blob() : undefined;
  }
  if (!blob) throw new TypeError(`There is nothing at ${url}.`);
  return { bytes: new Uint8Array(await blob.arrayBuffer()), type: blob.type };
}

module.exports = { isLocal, load, loadNow, resolve, workingFolder };
