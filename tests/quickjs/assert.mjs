// As much of node:assert/strict as the shared tests use.

const show = (value) =>
  JSON.stringify(value, (_, item) => (ArrayBuffer.isView(item) ? [...item] : item)) ?? `${value}`;

function fail(message = 'Failed') {
  throw Object.assign(new Error(message), { name: 'AssertionError' });
}

function ok(value, message = `${show(value)} is not truthy`) {
  if (!value) fail(message);
}

function isDeepEqual(one, other) {
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;

  const keys = Object.keys(one);
  return (
    one.length === other.length &&
    keys.length === Object.keys(other).length &&
    keys.every((key) => Object.hasOwn(other, key) && isDeepEqual(one[key], other[key]))
  );
}

const comparing = (holds, verb) => (actual, expected, message) => {
  if (!holds(actual, expected)) fail(`${show(actual)} ${verb} ${show(expected)}. ${message ?? ''}`);
};

const matches = (value, wanted) =>
  wanted instanceof RegExp ? wanted.test(value) : value === wanted;

function suits(error, expected) {
  if (typeof expected === 'function') return error instanceof expected;
  if (expected instanceof RegExp) return expected.test(`${error}`);
  return Object.entries(expected).every(([key, wanted]) => matches(error[key], wanted));
}

function throws(work, expected, message = '') {
  try {
    work();
  } catch (error) {
    return ok(suits(error, expected), `${error} is not the exception expected. ${message}`);
  }
  return fail(`Nothing was thrown. ${message}`);
}

export default {
  deepEqual: comparing(isDeepEqual, 'is not'),
  equal: comparing(Object.is, 'is not'),
  notEqual: comparing((one, other) => !Object.is(one, other), 'is'),
  match: comparing((text, pattern) => typeof text === 'string' && pattern.test(text), 'is unlike'),
  fail,
  ok,
  throws,
};
