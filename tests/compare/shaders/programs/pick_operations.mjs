// Picks the expressions that an operator makes.
import * as nodes from './expressions.mjs';
import { demand } from './machine.mjs';
import { pickExpression } from './pick_expressions.mjs';
import { scalar } from './pick_literals.mjs';
import { pickAccess } from './pick_parts.mjs';
import { isCopyable, pickBasic, pickCopyable, pickSide } from './pick_types.mjs';
import { basic, BOOL, FLOAT, INT, range } from './types.mjs';
import { isInteger, isMatrix, isNumeric, isScalar, isVector } from './types.mjs';

/** The right operand of an arithmetic operator, mostly one for which the result is defined. */
export function pickOperand(context, operator, type) {
  const { random } = context;
  const single = basic(type.kind);
  const from = (numbers) => {
    const parts = range(type.size).map(() => scalar(context, single, random.pick(numbers)));
    return isScalar(type) ? parts[0] : nodes.construct(type, parts);
  };
  if (operator === '/' && type.kind === 'float') return from([2, 2, -2, 4, 0.5, 1]);
  if (!['/', '%', '<<', '>>'].includes(operator) || random.chance(0.15)) {
    return pickExpression(context, type);
  }
  if (random.chance(0.5)) return from(operator + type.kind === '/int' ? [2, 3, -1, -2] : [1, 3, 7]);

  const inner = pickExpression(context, type);
  if (context.version === 100) {
    return nodes.binary(type, nodes.binary(type, inner, '*', from([2])), '+', from([1]));
  }
  return nodes.binary(type, nodes.binary(type, inner, '&', from([6, 14])), '|', from([1]));
}

function pickOperator({ random, version }, type) {
  const bitwise = version === 300 && isInteger(type) ? ['%', '&', '|', '^', '<<', '>>'] : [];
  return random.pick(['+', '+', '-', '-', '*', '/', ...bitwise]);
}

export function pickArithmetic(context, type) {
  const { random } = context;
  const operator = pickOperator(context, type);
  const single = basic(type.kind);
  const shapes = [[type, single]];
  if (operator !== '*' || !isMatrix(type)) shapes.push([type, type], [type, type]);
  if (!['<<', '>>'].includes(operator)) shapes.push([single, type]);

  const [left, right] = random.pick(shapes);
  const first = pickExpression(context, left);
  return nodes.binary(type, first, operator, pickOperand(context, operator, right));
}

export function pickMatrixProduct(context, type) {
  const { rows, columns } = type;
  const inner = pickSide(context, rows);
  const shapes = [[basic('float', rows, inner), basic('float', inner, columns)]];
  if (isVector(type)) shapes.push([basic('float', inner), basic('float', inner, rows)]);

  const [left, right] = context.random.pick(shapes).map((t) => pickExpression(context, t));
  return nodes.binary(type, left, '*', right);
}

export function pickPrefix(context, type) {
  const signs = context.version === 300 && isInteger(type) ? '--+~' : '--+';
  const operator = type === BOOL ? '!' : context.random.pick(signs);
  return nodes.prefix(operator, pickExpression(context, type));
}

export function pickComparison(context) {
  const { random } = context;
  const type = random.chance(0.7) ? random.pick([INT, FLOAT]) : pickCopyable(context);
  const orderings = isScalar(type) && isNumeric(type) ? ['<', '>', '<=', '>='] : [];
  const [left, right] = [type, type].map((t) => pickExpression(context, t));
  return nodes.binary(BOOL, left, random.pick(['==', '!=', ...orderings]), right);
}

export function pickLogical(context) {
  const operator = context.random.pick(['&&', '&&', '||', '||', '^^']);
  const [left, right] = [BOOL, BOOL].map((type) => pickExpression(context, type));
  if (operator === '^^') return nodes.binary(BOOL, left, operator, right);
  return nodes.shortCircuit(left, operator, right);
}

export function pickChoice(context, type) {
  return nodes.choice(...[BOOL, type, type].map((each) => pickExpression(context, each)));
}

/** An assignment or an increment. */
export function pickWrite(context, type) {
  const { random } = context;
  demand(isCopyable(context, type));
  const target = pickAccess(context, type, true);
  if (!isNumeric(type) || random.chance(0.35)) {
    return nodes.assign(target, '', pickExpression(context, type));
  }
  if (random.chance(0.35)) {
    return nodes.increment(target, random.pick(['++', '--']), random.chance(0.5));
  }

  const operator = pickOperator(context, type);
  const side = isMatrix(type) ? type.columns : type.rows;
  const isAlgebraic = operator === '*' && type.kind === 'float' && side > 1;
  const other = random.pick([isAlgebraic ? basic('float', side, side) : type, basic(type.kind)]);
  return nodes.assign(target, operator, pickOperand(context, operator, other));
}

export function pickComma(context, type) {
  return nodes.comma(pickWrite(context, pickBasic(context)), pickExpression(context, type));
}
