// Pages on the same-origin rules load an image from the web, unless their query names another.
'use strict';

const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');

/** Serves the suite's own copy of that image, on loopback. */
async function serveForeignImage(folder) {
  const file = path.join(folder, 'resources/opengl_logo.jpg');
  const server = http.createServer((_, reply) =>
    fs.readFile(file, (error, bytes) => reply.writeHead(error ? 404 : 200).end(bytes)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const address = `http://127.0.0.1:${server.address().port}/image.jpg`;
  return { address, close: () => server.close() };
}

module.exports = { serveForeignImage };
