// Parses the table of calls, and gives each row its number in the queue.
'use strict';

const { INTERFACES, OBJECT_CLASSES } = require('./calls.js');

/**
 * @typedef {object} Parameter
 * @property {string} type
 * @property {number} position among the JavaScript arguments
 * @property {boolean} nullable
 * @property {boolean} optional
 * @property {string} [most] how many elements of a list C can read: a number or "last"
 * @property {Parameter} [offset] the argument that narrows this list or view
 * @property {Parameter} [length] likewise
 *
 * @typedef {object} Signature
 * @property {string} name
 * @property {number} opcode
 * @property {string} native the C function
 * @property {Parameter[]} parameters what JavaScript passes
 * @property {Parameter[]} sent what C gets: the same without offsets and lengths
 * @property {number} required how many parameters are not optional
 * @property {string} [result]
 * @property {string} [whenGone]
 * @property {boolean} now
 */

const ROW = /^(\w+)\((.*)\)(?: -> (\w+))?(?: else (\S+))?(?: as (\w+))?( now)?$/;
const PARAMETER = /^(\w+)(?:<(\w+)>)?(\?)?$/;
const NARROWABLE = ['floats', 'ints', 'uints', 'view'];

/** @type {(pattern: RegExp, text: string) => string[]} */
function match(pattern, text) {
  const found = pattern.exec(text);
  if (!found) throw new SyntaxError(`The table of calls cannot hold "${text}".`);
  return found.slice(1);
}

/** @type {(parameter: {type: string}) => boolean} */
const narrows = ({ type }) => type === 'offset' || type === 'length';

/** @type {(text: string, position: number) => Parameter} */
function parseParameter(text, position) {
  const [type, most, mark] = match(PARAMETER, text);
  const optional = Boolean(mark) && narrows({ type });
  return { type, position, most, optional, nullable: Boolean(mark) && !optional };
}

/** @type {(row: string, opcode: number) => Signature} */
function parseRow(row, opcode) {
  const [name, list, result, whenGone, native = `wg_${name}`, now] = match(ROW, row);
  const parameters = list ? list.split(', ').map(parseParameter) : [];

  let narrowed = parameters[0];
  for (const parameter of parameters) {
    if (NARROWABLE.includes(parameter.type)) narrowed = parameter;
    if (parameter.type === 'offset') narrowed.offset = parameter;
    if (parameter.type === 'length') narrowed.length = parameter;
  }

  const sent = parameters.filter((parameter) => !narrows(parameter));
  const required = parameters.filter((parameter) => !parameter.optional).length;
  return { name, opcode, native, parameters, sent, required, result, whenGone, now: Boolean(now) };
}

const rows = [...new Set(Object.values(INTERFACES).flat())];

/** Every signature, at the index of its opcode. */
const SIGNATURES = rows.map(parseRow);

const signatureOfRow = new Map(rows.map((row, opcode) => [row, SIGNATURES[opcode]]));

/** @type {(name: string) => Signature[]} */
function signaturesOf(name) {
  return (INTERFACES[name] ?? []).map((row) => /** @type {Signature} */ (signatureOfRow.get(row)));
}

/** The addon holds the same text, so that one built from another table is refused. */
const FINGERPRINT = [...rows, ...Object.keys(OBJECT_CLASSES)]
  .join()
  .split('')
  .reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0, 0)
  .toString(16);

module.exports = { FINGERPRINT, SIGNATURES, signaturesOf };
