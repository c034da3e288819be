// Tasks on the real clock, whatever a test runner does to the timers later.
'use strict';

const { afterTask, nodeGlobal } = require('../node/host.js');

const { clearTimeout, performance, setImmediate, setTimeout } = nodeGlobal;

const now = performance.now.bind(performance);

/** @returns {Promise<void>} */
const nextTask = () => new Promise((resolve) => setImmediate(resolve));

/** @returns {Promise<void>} */
const endOfTask = () => new Promise((resolve) => afterTask(resolve));

/**
 * Makes it an uncaught exception, as Node does for a timer's.
 * @param {unknown} error
 */
function report(error) {
  afterTask(() => {
    throw error;
  });
}

module.exports = { clearTimeout, endOfTask, nextTask, now, report, setImmediate, setTimeout };
