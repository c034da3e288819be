// Joins CommonJS files into the C string `bundle`, for an engine with no module loader. Its value
// is a function from what stands for native.js to the entry's exports. meson runs it:
//   node bundle.js ENTRY OUTPUT DEPFILE [FILE REPLACEMENT]
'use strict';

const fs = require('node:fs');
const path = require('node:path');

const [entry, output, depfile, replaced, replacement] = process.argv
  .slice(2)
  .map((file) => path.resolve(file));

/** @type {Map<string, number>} Number 0 is native.js. */
const numbers = new Map();

/** @type {string[]} */
const bodies = [];

/** @type {(wanted: string) => number} */
function add(wanted) {
  if (path.basename(wanted) === 'native.js') return 0;

  const file = wanted === replaced ? replacement : wanted;
  if (!numbers.has(file)) {
    const number = numbers.size + 1;
    numbers.set(file, number);
    bodies[number] = fs.readFileSync(file, 'utf8').replace(/\brequire\('([^']+)'\)/g, (_, name) => {
      if (!name.startsWith('.')) throw new Error(`${file} needs ${name}, which only Node has.`);
      return `require(${add(path.resolve(path.dirname(file), name))})`;
    });
  }
  return /** @type {number} */ (numbers.get(file));
}

add(entry);
const source = `(function (native) {
  const bodies = [null, ${bodies.slice(1).map((body) => `function (module, require) {${body}}`)}];
  const modules = [{ exports: native }];
  function require(number) {
    if (!modules[number]) bodies[number]((modules[number] = { exports: {} }), require);
    return modules[number].exports;
  }
  return require(1);
})`;

/** @type {(file: string) => string} */
const escaped = (file) => file.replaceAll(' ', '\\ ');

const lines = source
  .split('\n')
  .map((line) => `${JSON.stringify(`${line}\n`).replaceAll('?', '\\?')}\n`);
fs.writeFileSync(output, `static const char bundle[] =\n${lines.join('')};\n`);
fs.writeFileSync(
  depfile,
  `${escaped(process.argv[3])}: ${[...numbers.keys()].map(escaped).join(' ')}\n`,
);
