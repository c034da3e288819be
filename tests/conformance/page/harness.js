// What the suite's pages report to, in their parent frame. Chromium gets this function's text.
'use strict';

/** `send` gets `{ failure }`, `{ log }` if `isLogging`, and at last `{ passed, finished }`. */
function createHarness(send, isLogging) {
  let passed = 0;
  return {
    reportResults(page, success, text, skipped) {
      if (!success) return send({ failure: String(text) });
      if (!skipped) passed++;
      if (isLogging) send({ log: `${skipped ? 'SKIP' : 'PASS'} ${text}` });
    },
    notifyFinished: (page, finished = true) => send({ passed, finished }),
  };
}

module.exports = { createHarness };
