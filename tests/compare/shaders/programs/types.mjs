// GLSL's types, compared by identity. A value of any type is a flat list of `size` numbers.

const VECTOR_PREFIXES = { float: '', int: 'i', uint: 'u', bool: 'b' };

const interned = new Map();
const arrays = new WeakMap();

function nameOf(kind, rows, columns) {
  if (columns > 1) return rows === columns ? `mat${rows}` : `mat${columns}x${rows}`;
  return rows > 1 ? `${VECTOR_PREFIXES[kind]}vec${rows}` : kind;
}

/** A scalar, a vector or a matrix. Only these have a `kind`. */
export function basic(kind, rows = 1, columns = 1) {
  const name = nameOf(kind, rows, columns);
  if (!interned.has(name)) interned.set(name, { name, kind, rows, columns, size: rows * columns });
  return interned.get(name);
}

export const [FLOAT, INT, UINT, BOOL] = Object.keys(VECTOR_PREFIXES).map((kind) => basic(kind));
export const VOID = { name: 'void', size: 0 };

export function arrayOf(element, length) {
  if (!arrays.has(element)) arrays.set(element, []);
  const name = `${element.name}[${length}]`;
  return (arrays.get(element)[length] ??= { name, element, length, size: element.size * length });
}

export function structOf(name, members) {
  let size = 0;
  const fields = members.map((type, i) => {
    size += type.size;
    return { name: `m${i}`, type, offset: size - type.size };
  });
  return { name, fields, size };
}

export const range = (count, first = 0) => Array.from({ length: count }, (_, i) => first + i);
export const zeroOf = (type) => Array(type.size).fill(0);

export const isMatrix = (type) => type.columns > 1;
export const isVector = (type) => type.rows > 1 && !isMatrix(type);
export const isScalar = (type) => type.rows === 1;
export const isInteger = (type) => type.kind === 'int' || type.kind === 'uint';
export const isNumeric = (type) => type.kind === 'float' || isInteger(type);

export const hasArray = (type) =>
  Boolean(type.element ?? type.fields?.some((field) => hasArray(field.type)));

/** What an index gives, or undefined if the type takes none. */
export function partOf(type) {
  if (isMatrix(type)) return basic('float', type.rows);
  return isVector(type) ? basic(type.kind) : type.element;
}

/** Whether fields, indices and swizzles lead from one type to the other. */
export function reaches(from, to) {
  if (from === to) return true;
  if (from.fields) return from.fields.some((field) => reaches(field.type, to));
  if (isVector(from)) return from.kind === to.kind && !isMatrix(to) && to.rows <= from.rows;
  return Boolean(partOf(from)) && reaches(partOf(from), to);
}

export const declarator = (name, type, length = type.length) =>
  type.element ? `${name}[${length}]` : name;

export const declare = (name, type) => `${(type.element ?? type).name} ${declarator(name, type)}`;

export function defineStruct({ name, fields }) {
  const members = fields.map((field) => `${declare(field.name, field.type)};`);
  return `struct ${name} { ${members.join(' ')} }`;
}
