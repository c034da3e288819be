'use strict';

/** Reads a count from the values of `util.parseArgs`. */
function positiveInteger(values, name) {
  if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} needs a whole number above 0`);
  return Number(values[name]);
}

module.exports = { positiveInteger };
