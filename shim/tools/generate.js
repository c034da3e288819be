// Writes the C that the table of calls and the constants' headers imply. meson runs it:
//   node generate.js CALLS_OUTPUT FACTS_OUTPUT CONSTANT_HEADER...
'use strict';

const fs = require('node:fs');
const { OBJECT_CLASSES } = require('../lib/calls.js');
const { FINGERPRINT, SIGNATURES } = require('../lib/signatures.js');

/** @import { Parameter, Signature } from '../lib/signatures.js' */

/**
 * How an argument leaves the queue: the C types that it fills, and the reader in batch.c.
 * @type {Record<string, [types: string[], reader: string]>}
 */
const ARGUMENTS = {
  enum: [['uint32_t'], 'read_word'],
  uint: [['uint32_t'], 'read_word'],
  int: [['int32_t'], 'read_word'],
  bool: [['bool'], 'read_word'],
  float: [['float'], 'read_float'],
  int64: [['int64_t'], 'read_wide'],
  uint64: [['uint64_t'], 'read_wide'],
  WebGLObject: [['uint64_t'], 'read_wide'],
  name: [['const char *'], 'read_name'],
  source: [['const char *', 'size_t'], 'read_text'],
  names: [['const char *const *', 'size_t'], 'read_names'],
  enums: [['const uint32_t *', 'size_t'], 'read_list'],
  uints: [['const uint32_t *', 'size_t'], 'read_list'],
  ints: [['const int32_t *', 'size_t'], 'read_list'],
  floats: [['const float *', 'size_t'], 'read_list'],
  view: [['wg_data'], 'read_data'],
  bytes: [['wg_data'], 'read_data'],
  image: [['wg_image'], 'read_image'],
};

/**
 * How a result reaches JavaScript: its C type, and the writer in batch.c.
 * @type {Record<string, [type: string, writer: string]>}
 */
const RESULTS = {
  bool: ['bool', 'answer_word'],
  enum: ['uint32_t', 'answer_word'],
  uint: ['uint32_t', 'answer_word'],
  int: ['int32_t', 'answer_word'],
  int64: ['int64_t', 'answer_wide'],
  string: ['const char *', 'answer_string'],
  strings: ['const char *const *', 'answer_strings'],
  any: ['wg_value', 'answer_value'],
  sequence: ['wg_value', 'answer_value'],
  WebGLActiveInfo: ['wg_active_info', 'answer_active_info'],
  WebGLShaderPrecisionFormat: ['wg_precision_format', 'answer_precision_format'],
};

/** @type {(type: string) => string} */
const handleType = (type) =>
  type === 'WebGLUniformLocation' ? 'wg_uniform_location' : OBJECT_CLASSES[type];

/** @type {(parameter: Parameter) => {types: string[], values: string[], read: string}} */
function decodeParameter({ type, position, offset }) {
  const value = `a${position}`;
  if (!ARGUMENTS[type]) {
    const handle = handleType(type);
    return { types: [handle], values: [value], read: `${handle} ${value} = {read_wide(in)};` };
  }

  const [types, reader] = ARGUMENTS[type];
  if (types.length === 2) {
    const length = `${value}_length`;
    const read = `size_t ${length}; ${types[0]} ${value} = ${reader}(in, &${length});`;
    return { types, values: [value, length], read };
  }

  const sliced = type === 'view' && offset;
  const read = `${types[0]} ${value} = ${sliced ? 'read_slice' : reader}(in);`;
  return { types, values: [value], read };
}

/** @type {(result: string | undefined, call: string) => [type: string, statement: string]} */
function answer(result, call) {
  if (!result) return ['void', call];
  if (!RESULTS[result]) return [handleType(result), `answer_wide(in->answer, ${call}.id)`];
  return [RESULTS[result][0], `${RESULTS[result][1]}(in->answer, ${call})`];
}

/** @type {(signature: Signature) => string} */
function decoder({ opcode, native, sent, result }) {
  const decoded = sent.map(decodeParameter);
  const types = ['wg_context *', ...decoded.flatMap((parameter) => parameter.types)];
  const values = ['in->gl', ...decoded.flatMap((parameter) => parameter.values)];
  const [returned, statement] = answer(result, `${native}(${values.join(', ')})`);

  return `static void decode_${opcode}(reader *in) {
    static_assert(_Generic(&${native}, ${returned} (*)(${types.join(', ')}): 1, default: 0),
                  "the table of calls and the header disagree about ${native}");
    ${decoded.map((parameter) => parameter.read).join('\n    ')}
    if (!in->broken) ${statement};
}
`;
}

/** @returns {string} */
function calls() {
  return `${SIGNATURES.map(decoder).join('\n')}
static void (*const decoders[])(reader *) = {
${SIGNATURES.map(({ opcode }) => `    decode_${opcode},`).join('\n')}
};
`;
}

/** @type {(headers: string[]) => Record<string, Record<string, number>>} */
function readConstants(headers) {
  const text = headers.map((header) => fs.readFileSync(header, 'utf8')).join('\n');
  const groups = text.split(/^\/\/ Constants of /m).slice(1);

  return Object.fromEntries(
    groups.map((group) => {
      const definitions = [...group.matchAll(/^#define WG_(\w+) \(?(-?\w+)\)?$/gm)];
      const constants = definitions.map(([, name, value]) => [name, Number(value)]);
      return [group.slice(0, group.indexOf('\n')), Object.fromEntries(constants)];
    }),
  );
}

const [callsOutput, factsOutput, ...headers] = process.argv.slice(2);
const facts = JSON.stringify({ fingerprint: FINGERPRINT, constants: readConstants(headers) });

fs.writeFileSync(callsOutput, calls());
fs.writeFileSync(factsOutput, `static const char facts[] = ${JSON.stringify(facts)};\n`);
