// Compiles the JavaScript methods from the table of calls. Each gets source of its own, so that V8
// sees one shape of argument at each place and can inline the whole method.
//
// A method converts every argument before it writes any, because valueOf and iterators can call
// WebGL again. In its source, `c` is the connection, `a0` an argument and `v0` its converted value.
'use strict';

const { SLOTS, mailbox } = require('./addon.js');
const answers = require('./answers.js');
const { OBJECT_CLASSES } = require('./calls.js');
const conversions = require('./conversions.js');
const { direct } = require('./engine.js');
const { isImage, toUpload } = require('./images.js');
const { VALUE_INTERFACES } = require('./interfaces.js');
const { signaturesOf } = require('./signatures.js');

/** @import { Brand, Interface } from './interfaces.js' */
/** @import { Connection } from './connection.js' */
/** @import { Parameter, Signature } from './signatures.js' */

/**
 * @typedef {object} Encoding The source for one argument.
 * @property {string} convert the expression that converts it
 * @property {string} [prepare] statements that follow all the conversions
 * @property {number | string} [size] in words, at most
 * @property {string} [write] statements that put it in the queue at `at`
 * @property {string} [attach] the view that goes beside the queue
 *
 * @typedef {object} Names
 * @property {string} a the argument
 * @property {string} v its converted value
 * @property {string} where the call and the position, as arguments for a TypeError
 * @property {string} last the converted value of the call's last argument
 *
 * @typedef {(names: Names, parameter: Parameter) => Encoding} Encoder
 */

/** Lists up to this length are copied by a loop, which beats TypedArray.prototype.set. */
const SHORT_LIST = 64;

/** @type {(v: string) => string} */
const writeWide = (v) => `words[at++] = ${v}; words[at++] = Math.floor(${v} / 2 ** 32);`;

/** @type {(parameter: Parameter | undefined) => string} */
const valueOrZero = (parameter) => (parameter ? `v${parameter.position}` : '0');

/** @type {(a: string) => string} */
const isNull = (a) => `${a} === null || ${a} === undefined`;

/** @type {Encoder} */
const word = ({ a, v }) => ({ convert: `${a} | 0`, size: 1, write: `words[at++] = ${v};` });

/** @type {Encoder} */
const wide = ({ a, v }) => ({ convert: `toWhole(${a})`, size: 2, write: writeWide(v) });

/** @type {(convert: (a: string) => string) => Encoder} */
const text =
  (convert) =>
  ({ a, v }) => ({
    convert: convert(a),
    size: `c.sizeOfText(${v})`,
    write: `at = c.writeText(at, ${v});`,
  });

/** @type {(target: string, kind?: string) => Encoder} */
const list =
  (target, kind) =>
  ({ a, v, where, last }, { most, offset, length }) => {
    const sequence = `toSequence(${a}, toNumber, ${where})`;
    const start = valueOrZero(offset);
    const selected = `rangeLength(lengthOf(${v}), ${start}, ${valueOrZero(length)})`;
    const limit = most === 'last' ? `Math.max(${last}, 1)` : most;
    return {
      convert: kind ? `typedArrayKind(${a}) === '${kind}' ? ${a} : ${sequence}` : sequence,
      prepare: `const ${v}Count = ${limit ? `Math.min(${selected}, ${limit})` : selected};`,
      size: `1 + ${v}Count`,
      write: `words[at++] = ${v}Count;
        if (${v}Count > ${SHORT_LIST} && !Array.isArray(${v}) && lengthOf(${v}) === ${v}Count) {
          ${target}.set(${v}, at);
        } else {
          for (let i = 0; i < ${v}Count; i++) ${target}[at + i] = ${v}[${start} + i];
        }
        at += ${v}Count;`,
    };
  };

/** @type {(converter: string) => Encoder} */
const data =
  (converter) =>
  ({ a, v, where }, { nullable, offset, length }) => ({
    convert: `${nullable ? `${isNull(a)} ? null : ` : ''}${converter}(${a}, ${where})`,
    attach: v,
    size: offset ? 3 : 0,
    write: offset ? `${writeWide(valueOrZero(offset))} words[at++] = ${valueOrZero(length)};` : '',
  });

/** @type {Encoder} */
function handle({ a, v, where }, { type, nullable }) {
  const unwrap = `${type}.unwrap(${a}, ${where})`;
  return {
    convert: nullable ? `${isNull(a)} ? NULL_HANDLE : ${unwrap}` : unwrap,
    size: 2,
    write: `words[at++] = ${v}.low; words[at++] = ${v}.high;`,
  };
}

/** @type {Record<string, Encoder>} */
const ENCODERS = {
  enum: word,
  uint: word,
  int: word,
  bool: ({ a, v }) => ({ convert: `${a} ? 1 : 0`, size: 1, write: `words[at++] = ${v};` }),
  float: ({ a, v }) => ({ convert: `+${a}`, size: 1, write: `floats[at++] = ${v};` }),
  int64: wide,
  uint64: wide,
  offset: ({ a }) => ({ convert: `${a} === undefined ? 0 : toWhole(${a})` }),
  length: ({ a }) => ({ convert: `${a} === undefined ? 0 : ${a} >>> 0` }),
  name: text((a) => `toName(${a})`),
  source: text((a) => `\`\${${a}}\``),
  names: ({ a, v, where }) => ({
    convert: `toSequence(${a}, toName, ${where})`,
    size: `${v}.reduce((sum, name) => sum + c.sizeOfText(name), 1)`,
    write: `words[at++] = ${v}.length; for (const name of ${v}) at = c.writeText(at, name);`,
  }),
  enums: list('words'),
  uints: list('words', 'Uint32Array'),
  ints: list('words', 'Int32Array'),
  floats: list('floats', 'Float32Array'),
  view: data('toView'),
  bytes: data('toBytes'),

  // The type of the upload comes just before its image.
  image: ({ a, v, where }, { position }) => ({
    convert: `toUpload(${a}, ${where}, c, v${position - 1})`,
    attach: `${v}.deep ?? ${v}.data`,
    size: 3,
    write: `words[at++] = ${v}.width; words[at++] = ${v}.height;
      words[at++] = (${v}.premultiplied ? 1 : 0) | (${v}.bottomUp ? 2 : 0) | (${v}.deep ? 4 : 0);`,
  }),
};

const ANSWER = `mailbox[${SLOTS.VALUE}]`;

/**
 * The expression that reads each kind of result, and its value on a destroyed context.
 * @type {Record<string, [read: string, whenGone: string]>}
 */
const RESULTS = {
  bool: [`${ANSWER} !== 0`, 'false'],
  enum: [`${ANSWER} >>> 0`, '0'],
  uint: [`${ANSWER} >>> 0`, '0'],
  int: [ANSWER, '0'],
  int64: ['readInt64()', '0'],
  any: ['readAny(c)', 'null'],
  string: ['readAny(c)', 'null'],
  strings: ['readAny(c)', 'null'],
  sequence: ['readSequence(c)', 'null'],
  WebGLActiveInfo: ['readActiveInfo()', 'null'],
  WebGLShaderPrecisionFormat: ['readPrecisionFormat()', 'null'],
  WebGLUniformLocation: ['readLocation()', 'null'],
  ...Object.fromEntries(
    Object.keys(OBJECT_CLASSES).map((type) => [
      type,
      [
        `c.objects.adopt('${type}', ${ANSWER}, mailbox[${SLOTS.VALUE + 1}])`,
        `c.objects.invalid('${type}')`,
      ],
    ]),
  ),
};

/**
 * Any call without a result may make the library hold an object, so its wrapper is kept.
 * @type {(signature: Signature) => string}
 */
function trackObjects({ name, parameters, result }) {
  const objects = result ? [] : parameters.filter(({ type }) => type in OBJECT_CLASSES);
  return objects
    .map(({ position: i }) =>
      name.startsWith('delete')
        ? `c.objects.forget(v${i});`
        : `if (!v${i}.kept) c.objects.keep(v${i}, a${i});`,
    )
    .join('\n');
}

/** @type {(signature: Signature, attachment: string | undefined) => string} */
function finish({ result, whenGone, now }, attachment) {
  const run = attachment ? `c.runWith(${attachment})` : 'c.run()';
  const hear = `if (mailbox[${SLOTS.NEWS}] !== 0) c.hearNews();`;
  if (!result) {
    return now || attachment ? `${run}; ${hear} return;` : 'if (c.unbatched) c.drain(); return;';
  }

  // The news comes last, because a warning's listener may call WebGL and replace the answer.
  const [read, usualWhenGone] = RESULTS[result];
  return `if (!${run}) return ${whenGone ?? usualWhenGone};
    const result = ${read};
    ${hear}
    return result;`;
}

/** @type {(signature: Signature) => string} */
function overloadSource(signature) {
  const { name, opcode, parameters } = signature;
  const last = `v${parameters.length - 1}`;
  const encodings = parameters.map((parameter, i) => {
    const names = { a: `a${i}`, v: `v${i}`, where: `'${name}', ${i + 1}`, last };
    return (ENCODERS[parameter.type] ?? handle)(names, parameter);
  });

  return `${encodings.map(({ convert }, i) => `const v${i} = ${convert};`).join('\n')}
    ${encodings.map(({ prepare }) => prepare ?? '').join('')}
    const size = ${[1, ...encodings.map(({ size }) => size ?? 0)].join(' + ')};
    let at = c.length;
    if (at + size > c.limit) at = c.makeRoom(size);
    const words = c.words${parameters.some(isFloat) ? ', floats = c.floats' : ''};
    words[at++] = ${opcode};
    ${encodings.map(({ write }) => write ?? '').join('\n')}
    c.length = at;
    ${trackObjects(signature)}
    ${finish(signature, encodings.find(({ attach }) => attach)?.attach)}`;
}

/** @type {(parameter: Parameter) => boolean} */
const isFloat = ({ type }) => type.startsWith('float');

/**
 * What tells overloads of one length apart. A number takes whatever these do not.
 * @type {Record<string, string>}
 */
const TYPE_TESTS = { view: 'ArrayBuffer.isView', bytes: 'isBytes', image: 'isImage' };

/** @type {(signature: Signature, other: Signature) => boolean} */
const shareALength = (signature, other) =>
  signature.required <= other.parameters.length && other.required <= signature.parameters.length;

/** @type {(signature: Signature) => string} */
const countFits = ({ required, parameters }) =>
  `(count >= ${required} && count <= ${parameters.length})`;

/**
 * WebIDL's overload resolution: by the number of arguments, then by the type of one of them.
 * @type {(signature: Signature, overloads: Signature[]) => string}
 */
function overloadTest(signature, overloads) {
  const telling = signature.parameters.find(({ type }) => type in TYPE_TESTS);
  const rivals = overloads.filter((other) => other !== signature && shareALength(signature, other));
  if (!telling || rivals.length === 0) return countFits(signature);

  const a = `a${telling.position}`;
  const reasons = [`${TYPE_TESTS[telling.type]}(${a})`, `!(${rivals.map(countFits).join(' || ')})`];
  if (telling.nullable) reasons.push(isNull(a));
  return `${countFits(signature)} && (${reasons.join(' || ')})`;
}

/** @type {(name: string, overloads: Signature[]) => string} */
function resolveOverloads(name, overloads) {
  if (overloads.length === 1) return overloadSource(overloads[0]);

  const longest = Math.max(...overloads.map(({ parameters }) => parameters.length));
  const branches = overloads.map(
    (signature) => `if (${overloadTest(signature, overloads)}) { ${overloadSource(signature)} }`,
  );
  return `const count = Math.min(arguments.length, ${longest});
    ${branches.join('\n')}
    throw noOverload('${name}', count);`;
}

/** @type {(count: number) => string[]} */
const argumentNames = (count) => [...Array(count).keys()].map((i) => `a${i}`);

/** @type {(name: string, overloads: Signature[]) => string} */
function methodSource(name, overloads) {
  const required = Math.min(...overloads.map((signature) => signature.required));
  const names = argumentNames(Math.max(...overloads.map(({ parameters }) => parameters.length)));

  // Parameters with a default do not count toward the function's length.
  const declared = names.map((a, i) => (i < required ? a : `${a} = undefined`));
  return `${name}(${declared.join(', ')}) {
    const c = receiver.unwrap(this, '${name}');
    if (arguments.length < ${required}) throw tooFew('${name}', ${required}, arguments.length);
    ${resolveOverloads(name, overloads)}
  }`;
}

const RUNTIME = {
  ...answers,
  ...conversions,
  ...Object.fromEntries(Object.values(VALUE_INTERFACES).map(({ name, brand }) => [name, brand])),
  NULL_HANDLE: { low: 0, high: 0, kept: true },
  isImage,
  toUpload,
  mailbox,
};

/** @type {(name: string, methods: string[], receiver?: Brand<Connection>) => any} */
function compile(name, methods, receiver) {
  // V8 folds the values of constants into optimised code, but not those of parameters.
  const scope = { ...RUNTIME, receiver };
  const source = `'use strict';
    const { ${Object.keys(scope).join(', ')} } = scope;
    return { ${methods.join(',\n')} };
    //# sourceURL=webgles:${name}`;
  return new Function('scope', source)(scope);
}

/**
 * The methods of a context or an extension, whose instances hide their connection in `receiver`.
 * @type {(name: string, receiver: Brand<Connection>) => object}
 */
function compileMethods(name, receiver) {
  /** @type {Map<string, Signature[]>} */
  const methods = new Map();
  for (const signature of signaturesOf(name)) {
    methods.set(signature.name, [...(methods.get(signature.name) ?? []), signature]);
  }

  const sources = [...methods].map(([method, overloads]) => methodSource(method, overloads));
  const compiled = compile(name, sources, receiver);
  for (const [method, overloads] of methods) {
    if (!direct || overloads.length > 1) continue;
    compiled[method] = direct.speedUp(name, overloads[0], compiled[method]);
  }
  return compiled;
}

/**
 * An object that such methods take as `this`.
 * @type {(of: Interface<Connection>, connection: Connection) => any}
 */
const createReceiver = (of, connection) =>
  of.create(connection, direct?.createReceiver(of.name, of.exposed.prototype, connection));

/**
 * The calls that the binding itself makes. Each takes the connection first.
 * @type {Record<string, (connection: Connection, ...values: unknown[]) => any>}
 */
const host = compile(
  'host',
  signaturesOf('host').map((signature) => {
    const names = ['c', ...argumentNames(signature.parameters.length)];
    return `${signature.name}(${names.join(', ')}) { ${overloadSource(signature)} }`;
  }),
);

module.exports = { compileMethods, createReceiver, host };
