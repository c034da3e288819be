// The names that a generated shader can see at one place, and the choice of new ones.

/** Names that are free in one version, and a keyword or a built-in function in another. */
const FOREIGN_NAMES = {
  100: `layout smooth centroid uint uvec2 mat2x3 sample patch buffer shared texture textureLod round
        trunc transpose inverse isnan atomicAdd`.split(/\s+/),
  300: 'texture2D textureCube buffer shared packed fma bitCount atomicAdd'.split(' '),
};
const BUILT_IN_NAMES = ['min', 'max', 'abs', 'floor', 'dot', 'step', 'clamp', 'length'];

/**
 * A name stands for a variable `{ name, type }`, a struct `{ name, struct }` or the overloads of a
 * function `{ name, overloads }`. A variable may be `writable`, `isUniform`, `isLoopIndex`, or a
 * constant with a `value`.
 */
export class Scope {
  own = new Map();

  constructor(parent) {
    this.parent = parent;
  }

  add(entry) {
    this.own.set(entry.name, entry);
    return entry;
  }

  /** Keeps this scope's names taken, but lets nothing use what they stand for. */
  hideOwn() {
    for (const name of this.own.keys()) this.own.set(name, { name });
  }

  find(name) {
    return this.own.get(name) ?? this.parent?.find(name);
  }

  visible() {
    const outer = this.parent?.visible().filter(({ name }) => !this.own.has(name)) ?? [];
    return [...outer, ...this.own.values()];
  }

  variables() {
    return this.visible().filter((entry) => entry.type);
  }

  functions() {
    return this.visible().flatMap((entry) => entry.overloads ?? []);
  }

  structs() {
    return this.visible().flatMap((entry) => entry.struct ?? []);
  }

  /** An own overload of a built-in function does not hide it. */
  seesBuiltIn(name) {
    return !this.find(name) || Boolean(this.find(name).overloads);
  }

  canSpell(type) {
    const named = type.element ?? type;
    return !named.fields || this.find(named.name)?.struct === named;
  }
}

export const nested = (context, changes) => ({
  ...context,
  scope: new Scope(context.scope),
  ...changes,
});

/** A name that neither shader has used, as `taken` records. */
export function freshName({ random, version, taken }, letter) {
  const foreign = random.pick(FOREIGN_NAMES[version]);
  const name = random.chance(0.15) && !taken.has(foreign) ? foreign : `${letter}${taken.size}`;
  taken.add(name);
  return name;
}

/** A name for a declaration. Inside a function, it often hides something. */
export function nameFor(context, letter) {
  const { random, scope } = context;
  if (!scope.parent || random.chance(0.65)) return freshName(context, letter);

  const hideable = scope.visible().filter(({ isNeverHidden }) => !isNeverHidden);
  const outer = random.chance(0.15) ? BUILT_IN_NAMES : hideable.map(({ name }) => name);
  return random.pick(outer.filter((name) => !scope.own.has(name))) ?? freshName(context, letter);
}
