// Each result, written as it comes, so that a run of hours can be stopped and taken up again.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

/** `earlier` has the latest result of each run by its name. */
function openJournal(folder, name) {
  const file = path.join(folder, `${name}.jsonl`);
  const lines = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n') : [];

  // The last line is empty, or was cut short.
  const results = lines.slice(0, -1).map((line) => JSON.parse(line));
  const earlier = new Map(results.map((result) => [result.name, result]));

  const format = (result) => `${JSON.stringify(result)}\n`;
  fs.writeFileSync(file, [...earlier.values()].map(format).join(''));
  return { earlier, add: (result) => fs.appendFileSync(file, format(result)) };
}

module.exports = { openJournal };
