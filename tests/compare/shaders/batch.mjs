// Runs a function over many inputs on one side: in one call to the page, or in a child process.
import { LostContext } from './compile.mjs';

/**
 * Gives `each` what the function `name` of a module in this folder returns for each input. An input
 * that loses the context is the last, and its result is `{ died: how }`.
 */
export async function runEach(module, name, inputs, each) {
  const { [name]: run } = await import(`./${module}`);
  try {
    for (const input of inputs) await each(run(input));
  } catch (error) {
    if (!(error instanceof LostContext)) throw error;
    await each({ died: 'the context was lost' });
  }
}

export async function runAll(module, name, json) {
  const results = [];
  await runEach(module, name, JSON.parse(json), (result) => results.push(result));
  return results;
}
