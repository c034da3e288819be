// Picks a generated shader's functions, and adds them to the scope.
import { attempt, demand } from './machine.mjs';
import { pickExpression } from './pick_expressions.mjs';
import { pickReturn, pickStatements, showAll } from './pick_statements.mjs';
import { pickCopyable, pickType } from './pick_types.mjs';
import { freshName, nameFor, nested } from './scope.mjs';
import { block, branch, headed } from './statements.mjs';
import { BOOL, declare, range, VOID } from './types.mjs';

const DIRECTIONS = ['', '', 'in', 'const in', 'out', 'out', 'inout', 'inout'];

/** None takes integers in version 100, which alone lets a shader overload them. */
const OVERLOADABLE = ['abs', 'sign', 'min', 'max', 'clamp', 'mod'];

function pickParameter(context) {
  const { random, scope } = context;
  const direction = random.pick(DIRECTIONS);
  // Mostly a type that a caller has a variable of.
  const common = random.pick(scope.variables().filter(({ writable }) => writable))?.type;
  const type = common && random.chance(0.6) ? common : pickType(context);
  demand(scope.canSpell(type));
  const writable = direction !== 'const in';
  return scope.add({ name: nameFor(context, 'p'), type, direction, writable });
}

function pickName(context, parameters) {
  const { random, version, scope } = context;
  const takesInteger = parameters.some(({ type }) => type.kind === 'int');
  const canOverloadBuiltIn = version === 100 && takesInteger;

  let name = canOverloadBuiltIn ? random.pick(OVERLOADABLE) : freshName(context, 'f');
  if (random.chance(0.25)) name = random.pick(scope.functions())?.name ?? name;
  demand(canOverloadBuiltIn || !OVERLOADABLE.includes(name));

  const signature = (list) => list.map(({ type }) => type.name).join();
  const overloads = scope.find(name)?.overloads ?? [];
  demand(overloads.every((other) => signature(other.parameters) !== signature(parameters)));
  return name;
}

/** A function with a result must have a `return`, but need not reach it. */
function pickEnding(context) {
  if (context.result === VOID) return [];
  if (context.random.chance(0.6)) return [pickReturn(context)];
  return [branch(pickExpression(context, BOOL), pickReturn(context))];
}

function pickDefinition(outer) {
  const { random } = outer;
  const result = random.chance(0.25) ? VOID : pickCopyable(outer);
  const context = nested(outer, { result, jumps: ['return'], nesting: 1 });
  const parameters = range(random.between(0, 3)).map(() => pickParameter(context));
  const name = pickName(outer, parameters);

  const shown = showAll(context, parameters.filter(() => random.chance(0.5)));
  const statements = pickStatements(context, random.between(1, 4));
  const body = block([...shown, ...statements, ...pickEnding(context)]);
  return { name, result, parameters, body };
}

/**
 * Returns the function's `prototype` and `lines`. It has run once on a machine from `boot`, so it
 * is likely that some calls of it are defined.
 */
export function pickFunction(context, boot) {
  let callee;
  while (!callee) {
    callee = attempt(() => {
      const candidate = pickDefinition(context);
      const machine = boot();
      for (const parameter of candidate.parameters) machine.create(parameter);
      candidate.body.run(machine);
      return candidate;
    });
  }

  const { name, result, parameters, body } = callee;
  const overloads = [...(context.scope.find(name)?.overloads ?? []), callee];
  context.scope.add({ name, overloads });

  const texts = parameters.map((p) => `${p.direction} ${declare(p.name, p.type)}`.trim());
  const head = `${result.name} ${name}(${texts.join(', ')})`;
  return { prototype: `${head};`, lines: headed(head, body) };
}
