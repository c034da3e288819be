// As much of node:test as the shared tests use, and the tasks that they wait for.

const { host } = globalThis;
const tests = [];
const tasks = [];
let status;

export const queueTask = (task) => void tasks.push(task);

/** For host.c. A test that waits for what never comes leaves no status, and so fails. */
export function runTask() {
  if (tasks.length === 0) return status ?? 1;
  tasks.shift()();
  return undefined;
}

export function test(name, ...rest) {
  const body = rest.pop();
  tests.push({ name, body, skip: rest[0]?.skip });
}

function createTestContext(cleanUps) {
  return {
    after: (cleanUp) => cleanUps.push(cleanUp),
    diagnostic: (message) => host.print(`  ${message}`),
    mock: {
      method(object, name, replacement) {
        const original = object[name];
        cleanUps.push(() => (object[name] = original));

        const calls = [];
        object[name] = (...values) => calls.push({ arguments: values }) && replacement(...values);
        return { mock: { calls } };
      },
    },
  };
}

async function passes({ name, body }) {
  const cleanUps = [];
  try {
    await new Promise(queueTask);
    await body(createTestContext(cleanUps));
    return true;
  } catch (error) {
    host.print(`failed: ${name}\n${error}\n${error?.stack}`);
    return false;
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}

/** Ends with the counts, as every runner of the project does. */
export async function runTests() {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const skips = new Map();
  for (const each of tests) {
    if (each.skip) skips.set(each.skip, (skips.get(each.skip) ?? 0) + 1);
    counts[each.skip ? 'skipped' : (await passes(each)) ? 'passed' : 'failed']++;
  }

  for (const [reason, count] of skips) host.print(`Skipped ${count}: ${reason}`);
  host.print(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
  status = counts.failed > 0 || counts.passed === 0 ? 1 : 0;
}
