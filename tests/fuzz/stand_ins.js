// Prints a C function for each one in the public headers. It reads all the memory that its
// arguments point to, and returns zeros. batch.c includes them in place of the library.
'use strict';

const fs = require('node:fs');

function touch(parameter, next = '') {
  const [, type, name] = /^(.*?) ?(\w+)$/.exec(parameter);
  const length = /^size_t (\w+)$/.exec(next)?.[1];

  if (type === 'wg_data') return `touch(${name}.pointer, ${name}.bytes);`;
  if (type === 'wg_image') return `touch(${name}.pixels, ${name}.bytes);`;
  if (type === 'const char *const *') return `touch_strings(${name}, ${length});`;
  if (/^const .*\*$/.test(type) && length) return `touch(${name}, ${length} * sizeof *${name});`;
  if (type === 'const char *') return `touch_string(${name});`;
  return `(void)${name};`;
}

const headers = process.argv.slice(2).map((header) => fs.readFileSync(header, 'utf8'));
const prototypes = headers.join().matchAll(/^WG_API (.*?) ?(\w+)\(([^)]*)\);/gm);

for (const [, result, name, list] of prototypes) {
  const parameters = list === 'void' ? [] : list.split(/,\s+/);
  const body = parameters.map((parameter, i) => touch(parameter, parameters[i + 1]));
  if (result !== 'void') body.push(`return (${result}){0};`);
  console.log(`${result} ${name}(${list}) { ${body.join(' ')} }`);
}
