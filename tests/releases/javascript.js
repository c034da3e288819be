// Prints all of the npm package that a program relies on: its entry points, its exports with their
// members, and its options with their defaults. Usage: node javascript.js [PACKAGE_FOLDER]
'use strict';

const { createRequire } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');

/** Constants are left to the record of the C headers, which they come from. */
function describeExport(way, name, value) {
  const members = Object.entries(Object.getOwnPropertyDescriptors(value?.prototype ?? {}))
    .filter(([member, { value: held }]) => member !== 'constructor' && typeof held !== 'number')
    .map(([member]) => `member ${name}.${member}`);
  return [`${way} ${name} ${typeof value}`, ...members];
}

/** An option is whatever the package reads from the object that it is given. */
function describeOptions(call, create) {
  const lines = [];
  const listener = new Proxy({}, { get: (_, name) => void lines.push(`option ${call} ${name}`) });
  const gl = create(listener);

  for (const [name, value] of Object.entries(gl.getContextAttributes())) {
    // Whether antialiasing is granted depends on the driver.
    if (name !== 'antialias') lines.push(`default ${call} ${name} ${value}`);
  }
  gl.getExtension('STACKGL_destroy_context').destroy();
  return lines;
}

async function describePackage(folder) {
  const requireThere = createRequire(path.resolve(folder, 'package.json'));
  const { exports: entries } = requireThere('./package.json');
  const required = requireThere('webgles');
  const imported = await import(pathToFileURL(path.resolve(folder, entries['.'].import.default)));
  const canvas = () => required.createCanvas();

  const lines = [
    ...Object.keys(entries).map((entry) => `entry ${entry}`),
    `require itself ${typeof required}`,
    ...Object.entries(required).flatMap((entry) => describeExport('require', ...entry)),
    ...Object.entries(imported).flatMap((entry) => describeExport('import', ...entry)),
    ...Object.keys(canvas()).map((member) => `member Canvas.${member}`),
    ...describeOptions('createContext', (options) => required.createContext(1, 1, options)),
    ...['webgl', 'experimental-webgl', 'webgl2'].flatMap((type) =>
      describeOptions(`getContext(${type})`, (options) => canvas().getContext(type, options)),
    ),
  ];
  return [...new Set(lines)].sort();
}

module.exports = { describePackage };

if (require.main === module) {
  const folder = process.argv[2] ?? path.join(__dirname, '..', '..');
  describePackage(folder).then((lines) => console.log(lines.join('\n')));
}
