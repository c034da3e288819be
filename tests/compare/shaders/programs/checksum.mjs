// How a generated shader shows its values: it adds them, weighted, to a sum of 16 bits. The order
// of the additions does not matter, so a function that shows values may stand in any operand.
//
// Each call of `show` has the number of its site. When the uniform `watched` is not 0, only that
// site counts, which tells where a wrong sum comes from.
import { binary, construct, field, index, literal } from './expressions.mjs';
import { sequence } from './statements.mjs';
import { basic, INT, isInteger, isMatrix, range, UINT } from './types.mjs';

const WEIGHTS = [8, 24, 40, 56];
const MODULUS = 65536;
const PRIME = literal(UINT, 509, '509u');

export const CHECKSUM_LINES = [
  'float sum = 0.0;',
  'uniform float watched;',
  'void show(vec4 value, float site) {',
  '    float weight = watched == 0.0 || watched == site ? mod(site, 64.0) * 2.0 + 1.0 : 0.0;',
  `    sum = mod(sum + dot(value, vec4(${WEIGHTS.join(', ')})) * weight, ${MODULUS}.0);`,
  '}',
  'vec2 toBytes(float total) { return vec2(mod(total, 256.0), floor(total / 256.0)) / 255.0; }',
];

const integer = (number) => literal(INT, number, String(number));

/** The scalars and vectors of a value, or with `keeps`, the parts whose type it holds whole. */
export function leavesOf(node, keeps = (type) => type.kind && !isMatrix(type)) {
  const { type } = node;
  if (keeps(type)) return [node];

  const parts =
    type.fields?.map((each) => field(node, each)) ??
    range(type.length ?? type.columns).map((i) => index(node, integer(i)));
  return parts.flatMap((part) => leavesOf(part, keeps));
}

/** An integer of 32 bits is too large for an exact float, so its remainder stands for it. */
function shrink(node) {
  const type = basic('uint', node.type.rows);
  return binary(type, construct(type, [node]), '%', PRIME);
}

function showLeaf({ version, nextSite }, leaf) {
  const small = version === 300 && isInteger(leaf.type) ? shrink(leaf) : leaf;
  const padding = range(4 - leaf.type.rows).map(() => integer(0));
  const value = construct(basic('float', 4), [small, ...padding]);
  const site = nextSite();
  const weight = (site % 64) * 2 + 1;
  return {
    lines: [`show(${value.text}, ${site}.0);`],
    run(machine) {
      const added = value.run(machine).reduce((sum, number, i) => sum + number * WEIGHTS[i], 0);
      machine.shown.set(site, (machine.shown.get(site) ?? 0) + added * weight);
    },
  };
}

/** The statements that add a value to the sum. */
export const show = (context, node) =>
  sequence(leavesOf(node).map((leaf) => showLeaf(context, leaf)));

/** The two bytes of a machine's sum, as `toBytes` gives them. */
export function bytesOf({ shown }, watched) {
  const parts = watched === 0 ? [...shown.values()] : [shown.get(watched) ?? 0];
  const sum = parts.reduce((total, part) => total + part, 0) & (MODULUS - 1);
  return [sum & 255, sum >> 8];
}
