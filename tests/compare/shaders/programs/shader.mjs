// Generates one shader, and works out what it leaves in its variables for each pixel.
import { CHECKSUM_LINES, leavesOf, show } from './checksum.mjs';
import { read } from './expressions.mjs';
import { attempt, Machine } from './machine.mjs';
import { pickStructDefinition, pickVariables } from './pick_declarations.mjs';
import { ANYTHING, CONSTANT, PURE } from './pick_expressions.mjs';
import { pickFunction } from './pick_functions.mjs';
import { pickNumber } from './pick_literals.mjs';
import { pickStatement } from './pick_statements.mjs';
import { pickType } from './pick_types.mjs';
import { freshName, nested, Scope } from './scope.mjs';
import { indent, sequence } from './statements.mjs';
import { IMAGES } from './textures.mjs';
import { BOOL, declarator, declare, FLOAT, INT, range, zeroOf } from './types.mjs';

const SIZES = {
  vert: { functions: 2, statements: 5 },
  frag: { functions: 4, statements: 10 },
};

/** Returns the uniform's declaration, and adds the calls that set it to `settings`. */
function pickUniform(context, type, settings) {
  const variable = context.scope.add({ name: freshName(context, 'u'), type, isUniform: true });
  const leaves = leavesOf(read({ ...variable, value: zeroOf(type) }), ({ kind }) => kind);
  const value = leaves.flatMap(({ text, type: { kind, rows, columns, size } }) => {
    const numbers = range(size).map(() => pickNumber(context, kind));
    settings.push({ name: text, kind, rows, columns, numbers });
    return numbers;
  });
  return {
    lines: [`uniform ${declare(variable.name, type)};`],
    run: (machine) => machine.create(variable, value),
  };
}

/** Adds a global declaration from `pick` to `globals`, unless its start is not defined. */
function addGlobal(context, globals, pick) {
  const before = new Map(context.scope.own);
  const found = attempt(() => {
    const statement = pick({ ...context, may: context.version === 100 ? PURE : CONSTANT });
    sequence([...globals, statement]).run(new Machine(context.version));
    return globals.push(statement);
  });
  if (!found) context.scope.own = before;
}

function pickGlobals(context, settings) {
  const globals = [];
  range(2).forEach(() => addGlobal(context, globals, pickStructDefinition));
  for (const type of [INT, FLOAT, BOOL, ...range(3).map(() => pickType(context))]) {
    globals.push(pickUniform(context, type, settings));
  }
  range(4).forEach(() => addGlobal(context, globals, pickVariables));
  return sequence(globals);
}

/**
 * `inputs` has a Map for each pixel, from a variable to the value with which it starts. Their
 * declarations are the `header`, and the `footer` ends `main`.
 *
 * Returns the `source`, the `uniforms` to set, and for each pixel the `machines` that ran it.
 */
export function generateShader(shared, { stage, inputs, header, footer }) {
  const { random, version } = shared;
  const context = { ...shared, stage, scope: new Scope(), may: ANYTHING, depth: 2 };
  const uniforms = [];
  const globals = pickGlobals(context, uniforms);

  // These come late, since no global may start from one.
  for (const variable of inputs[0].keys()) if (!variable.isUnused) context.scope.add(variable);
  const boot = (input = inputs[0]) => {
    const machine = new Machine(version);
    for (const [variable, value] of input) machine.create(variable, value);
    globals.run(machine);
    return machine;
  };
  const run = (statements) =>
    inputs.map((input) => {
      const machine = boot(input);
      sequence(statements).run(machine);
      return machine;
    });

  const functions = range(SIZES[stage].functions).map(() => pickFunction(context, boot));

  const main = nested(context, { jumps: [], nesting: 2 });
  const body = [];
  while (body.length < SIZES[stage].statements) {
    body.push(pickStatement(main, (statement) => run([...body, statement])));
  }
  const shown = main.scope.variables().filter(({ writable, isShown }) => isShown ?? writable);
  body.push(...shown.map((variable) => show(main, read(variable))));

  const definitions = functions.map(({ lines }) => lines);
  const entry = ['void main() {', ...indent([...sequence(body).lines, ...footer]), '}'];
  const usesPrototypes = random.chance(0.3);
  const lines = [
    ...(version === 300 ? ['#version 300 es'] : []),
    'precision highp float;',
    'precision highp int;',
    `uniform highp sampler2D ${declarator(IMAGES.name, IMAGES.type)};`,
    ...header,
    ...CHECKSUM_LINES,
    ...globals.lines,
    ...(usesPrototypes
      ? [...functions.map(({ prototype }) => prototype), ...entry, ...definitions.reverse().flat()]
      : [...definitions.flat(), ...entry]),
  ];
  return { source: `${lines.join('\n')}\n`, uniforms, machines: run(body) };
}
