// The process in which webgles runs a batch. It sends each result before it starts on the next.
import { runEach } from './batch.mjs';

process.once('message', async ({ module, name, inputs }) => {
  const send = (result) => new Promise((sent) => process.send(result, sent));
  await runEach(module, name, inputs, send);
  process.disconnect();
});
