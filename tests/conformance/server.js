// Serves the suite on loopback: its pages to Chromium, and an image of another origin to both.
'use strict';

const { once } = require('node:events');
const fs = require('node:fs/promises');
const http = require('node:http');
const path = require('node:path');

/** Chromium tells the type of other files by their content. */
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

async function answer(folder, request, reply) {
  const { pathname } = new URL(request.url, 'http://localhost');
  const file = path.join(folder, path.normalize(decodeURIComponent(pathname)));
  const bytes = await fs.readFile(file);

  const type = TYPES[path.extname(file)];
  if (type) reply.setHeader('Content-Type', type);
  reply.setHeader('Cache-Control', 'max-age=86400').end(bytes);
}

/** `query` keeps a page quiet, and keeps those on the same-origin rules from asking the web. */
async function serveSuite(folder) {
  const server = http.createServer((request, reply) =>
    answer(folder, request, reply).catch(() => reply.writeHead(404).end()),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const { port } = server.address();
  const foreignImage = `http://127.0.0.1:${port}/resources/opengl_logo.jpg`;
  return {
    origin: `http://localhost:${port}`,
    query: `quiet=1&imgUrl=${encodeURIComponent(foreignImage)}`,
    close: () => server.close().closeAllConnections(),
  };
}

module.exports = { serveSuite };
