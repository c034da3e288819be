// Makes the small mistakes that people make in a shader. Many leave it valid.
//
// A slip takes the source as a list of pieces (tokens, and the space and comments between them),
// changes the list, and returns the index of the change, or undefined if it found no place.
import { SHADER_EXTENSIONS } from './seeds.mjs';
import * as vocabulary from './vocabulary.mjs';

const { PRECISIONS, QUALIFIERS, TYPES } = vocabulary;

const PIECE = new RegExp(
  [
    /\s+|\/\/.*|\/\*[^]*?\*\//,
    /0x\w+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\w*|\w+/,
    /(?:<<|>>|[-+*/%<>=!&|^])=|<<|>>|\+\+|--|&&|\|\||\^\^|[^]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

const TYPE_WORDS = TYPES.flat();
const QUALIFIER_WORDS = [...QUALIFIERS.slice(0, 3).flat(), ...vocabulary.LAYOUTS];
const EXTENSION_WORDS = [...Object.keys(SHADER_EXTENSIONS), 'all'];
const LANGUAGE_WORDS = new Set([
  ...[TYPES, QUALIFIERS, PRECISIONS, vocabulary.KEYWORDS, vocabulary.FUNCTIONS].flat(2),
  ...vocabulary.DIRECTIVE_WORDS.flat(),
  ...['struct', 'precision', 'layout', 'do', 'case', 'default', 'true', 'false'],
]);

const isToken = (piece) => !/^(\s|\/\/|\/\*|$)/.test(piece);
const isNumber = (piece) => /^\.?\d/.test(piece);
const isName = (piece) => /^[a-z_]/i.test(piece) && !LANGUAGE_WORDS.has(piece);
const isValue = (piece, i, pieces) =>
  (isName(piece) || isNumber(piece)) && pieces[i - 1] !== '.' && pieces[i + 1] !== '(';
const isSwizzle = (piece, i, pieces) => pieces[i - 1] === '.' && /^[xyzwrgbastpq]+$/.test(piece);
const among = (list) => (piece) => list.includes(piece);

/** A slip that replaces one piece that `fits` by what `change` makes of it. */
const replace = (fits, change) => (pieces, random) => {
  const at = random.pick([...pieces.keys()].filter((i) => fits(pieces[i], i, pieces)));
  if (at !== undefined) pieces[at] = change(pieces[at], random, pieces, at);
  return at;
};

const confuse = (families) =>
  replace(among(families.flat()), (word, { pick }) => {
    const family = pick(families.filter((members) => members.includes(word)));
    return pick(family.filter((other) => other !== word));
  });

const prefix = (fits, list) => replace(fits, (piece, { pick }) => `${pick(list)} ${piece}`);
const drop = (fits) => replace(fits, () => '');

function swapWithNext(piece, random, pieces, at) {
  const next = pieces.findIndex((other, i) => i > at && isToken(other));
  if (next < 0) return piece;
  return `${pieces.splice(next, 1, ` ${piece}`)} `;
}

function respellNumber(number, { pick }) {
  const whole = Math.trunc(Number.parseFloat(number));
  const forms = [`${whole}`, `${whole}.0`, `${whole}.`, `${whole}e0`, `0x${whole}`, `0${whole}`];
  return pick([...forms, `${number}u`, `${number}f`, `-${number}`, `(${number})`]);
}

const nudgeNumber = (number, { pick }) =>
  number.replace(/\d+/, (digits) => Math.abs(Number(digits) + pick([-1, 1, 1, 2, 4])));

function changeSwizzle(swizzle, { pick, between, chance }) {
  const letters = pick(['xy', 'xyzw', 'xyzw', 'rgba', 'stpq', 'xyrg']);
  const length = chance(0.6) ? swizzle.length : between(1, 5);
  return Array.from({ length }, () => pick(letters)).join('');
}

function wrapValue(value, { pick }) {
  const forms = ['(@)', '(@)', '-@', '+@', '!@', '~@', '@++', '--@', '@[0]', '@.x', '@.length()'];
  const longer = ['(@, @)', '(@ = @)', '(true ? @ : @)', '(@ + @)', '(@ / 0)', 'abs(@)'];
  return pick([...forms, ...longer, 'float(@)', 'int(@)', 'vec4(@)']).replaceAll('@', value);
}

function nearbyName(name, { pick }, pieces, at) {
  const nearby = pieces.slice(Math.max(0, at - 80), at + 40);
  return pick(nearby.filter((other) => isName(other) && other !== name)) ?? name;
}

function renameEverywhere(name, { pick }, pieces) {
  const other = pick(vocabulary.RISKY_NAMES);
  pieces.forEach((piece, i) => (pieces[i] = piece === name ? other : piece));
  return other;
}

/** Drops or repeats what stands between a comma and the end of its argument. */
function changeArguments(comma, { chance }, pieces, at) {
  let end = at + 1;
  for (let depth = 0; end < pieces.length; end++) {
    if (depth === 0 && [',', ')', ';'].includes(pieces[end])) break;
    depth += (pieces[end] === '(') - (pieces[end] === ')');
  }
  const argument = comma + pieces.splice(at + 1, end - at - 1).join('');
  return chance(0.5) ? '' : argument + argument;
}

/** A slip on whole lines. They become the pieces. */
const onLines = (change) => (pieces, random) => {
  pieces.splice(0, Infinity, ...pieces.join('').split(/(?<=\n)/));
  const at = random.between(0, pieces.length - 1);
  change(pieces, at, random);
  return at;
};

const addLine = (list) => onLines((lines, at, { pick }) => lines.splice(at, 0, `${pick(list)}\n`));

function moveLine(lines, at, { pick }) {
  const [line] = lines.splice(at, 1);
  lines.splice(Math.max(0, at + pick([-8, -3, -2, -1, -1, 1, 1, 2, 3, 8])), 0, line);
}

const EXTENSION_DIRECTIVES = Object.keys(SHADER_EXTENSIONS).flatMap((name) =>
  ['require', 'enable', 'warn', 'disable'].map((behavior) => `#extension ${name} : ${behavior}`),
);
const ANY_WORD = [...vocabulary.PUNCTUATION, ...vocabulary.OPERATORS.flat(), 'else', 'struct'];
const isInDirective = (piece, i, pieces) =>
  isToken(piece) && /(^|\n) *#.*$/.test(pieces.slice(Math.max(0, i - 40), i).join(''));

/** Weight, name and slip. */
const SLIPS = [
  [5, 'token deleted', drop(isToken)],
  [4, 'token inserted', prefix(isToken, ANY_WORD)],
  [3, 'tokens swapped', replace(isToken, swapWithNext)],
  [3, 'token doubled', replace(isToken, (token) => `${token} ${token}`)],
  [8, 'type changed', confuse(TYPES)],
  [2, 'type replaced', replace(among(TYPE_WORDS), (_, { pick }) => pick(TYPE_WORDS))],
  [2, 'array added', replace(isName, (name, { pick }) => name + pick(['[2]', '[]', '[1]']))],
  [5, 'qualifier changed', confuse(QUALIFIERS)],
  [5, 'qualifier added', prefix(among([...TYPE_WORDS, ...QUALIFIER_WORDS]), QUALIFIER_WORDS)],
  [3, 'qualifier deleted', drop(among(QUALIFIER_WORDS))],
  [3, 'precision changed', confuse([PRECISIONS])],
  [3, 'precision added', prefix(among(TYPE_WORDS), PRECISIONS)],
  [2, 'precision deleted', drop(among(PRECISIONS))],
  [10, 'operator changed', confuse(vocabulary.OPERATORS)],
  [2, 'keyword changed', confuse(vocabulary.KEYWORDS)],
  [4, 'literal respelled', replace(isNumber, respellNumber)],
  [5, 'literal nudged', replace(isNumber, nudgeNumber)],
  [4, 'literal put in', replace(isValue, (_, { pick }) => pick(vocabulary.LITERALS))],
  [5, 'swizzle changed', replace(isSwizzle, changeSwizzle)],
  [6, 'value wrapped', replace(isValue, wrapValue)],
  [6, 'name changed', replace(isValue, nearbyName)],
  [1, 'name misspelled', replace(isName, (name) => `${name}s`)],
  [3, 'name changed everywhere', replace(isName, renameEverywhere)],
  [2, 'built-in name put in', replace(isValue, (_, { pick }) => pick(vocabulary.BUILT_IN_NAMES))],
  [6, 'function changed', confuse(vocabulary.FUNCTIONS)],
  [3, 'arguments changed', replace(among([',']), changeArguments)],
  [4, 'line deleted', onLines((lines, at) => lines.splice(at, 1))],
  [4, 'line repeated', onLines((lines, at) => lines.splice(at, 0, lines[at]))],
  [5, 'line moved', onLines(moveLine)],
  [1, 'line broken', replace(among([' ']), (_, { pick }) => pick(['\n', ' \\\n', ' /*\n*/ ']))],
  [4, 'statement added', addLine(vocabulary.STATEMENTS)],
  [3, 'directive added', addLine(vocabulary.DIRECTIVES)],
  [1, 'extension added', addLine(EXTENSION_DIRECTIVES)],
  [2, 'directive changed', confuse([...vocabulary.DIRECTIVE_WORDS, EXTENSION_WORDS])],
  [1, 'directive shortened', drop(isInDirective)],
].map(([weight, name, apply]) => [weight, { name, apply }]);

function slipOnce(source, random) {
  for (;;) {
    const { name, apply } = random.weighted(SLIPS);
    const pieces = source.match(PIECE);
    const at = apply(pieces, random);
    const slipped = pieces.join('');
    if (slipped === source) continue;

    const line = pieces.slice(0, at).join('').split('\n').length;
    return { source: slipped, slip: `${name} on line ${line}`, line };
  }
}

/** Returns the `source` with one or two slips, the `slip` in words, and the `lines` they are on. */
export function slip(source, random) {
  const first = slipOnce(source, random);
  const made = random.chance(0.2) ? [first, slipOnce(first.source, random)] : [first];
  return {
    source: made.at(-1).source,
    slip: made.map((each) => each.slip).join(', then '),
    lines: made.map(({ line }) => line),
  };
}
