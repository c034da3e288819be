// Prints the folder that holds node_api.h: the node-api-headers package's, or else Node's own.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..', '..');

/** @returns {string[]} */
function packageHeaders() {
  try {
    const paths = [root, path.join(root, 'tests')];
    return [require(require.resolve('node-api-headers', { paths })).include_dir];
  } catch {
    return [];
  }
}

const nodeHeaders = path.join(process.execPath, '..', '..', 'include', 'node');
const found = [...packageHeaders(), nodeHeaders].find((folder) =>
  fs.existsSync(path.join(folder, 'node_api.h')),
);

if (found) console.log(found);
