// Which page runs are in scope, and what counts as a pass.
'use strict';

const { readFileSync } = require('node:fs');
const { readList } = require('./list.js');

/** Gives each expected failure its group: `cause`, and `varies` if it may pass too. */
function readCauses(file) {
  const groups = file ? JSON.parse(readFileSync(file, 'utf8')) : [];
  return new Map(groups.flatMap((group) => group.runs.map((name) => [name, group])));
}

/** A run's name is its page's path and query, as in `conformance/a.html?webglVersion=1`. */
function readScope(scopeFile, expectedFile) {
  const causes = readCauses(expectedFile);
  const lines = readFileSync(scopeFile, 'utf8').split('\n');
  const runs = lines
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => {
      const [page, version, chromium, assertions] = line.split('\t');
      const name = `${page}?webglVersion=${version}`;
      return {
        name,
        page,
        chromiumPasses: chromium === 'pass',
        chromiumAssertions: Number(assertions),
        expectedCause: causes.get(name)?.cause,
        varies: Boolean(causes.get(name)?.varies),
      };
    });

  const stray = [...causes.keys()].find((name) => !runs.some((run) => run.name === name));
  if (stray) throw new Error(`${expectedFile} lists ${stray}, which is not in ${scopeFile}`);
  return runs;
}

/** Every run of the suite's list. Chromium's result is known for those among `measured`. */
function readAll(folder, measured) {
  const known = new Map(measured.map((run) => [run.name, run]));
  return readList(folder).map(({ page, version }) => {
    const name = `${page}?webglVersion=${version}`;
    return known.get(name) ?? { name, page, chromiumAssertions: 1 };
  });
}

/** The lines of a scope file, from Chromium's results. */
function formatScope(results) {
  const lines = results.map(({ name, outcome, passed }) =>
    [...name.split('?webglVersion='), outcome === 'pass' ? 'pass' : 'fail', passed].join('\t'),
  );
  return `${lines.join('\n')}\n`;
}

/** One of pass, fail, skip (too few assertions), stall (it stopped unfinished), crash and hang. */
function outcomeOf(run, report) {
  if (report.timedOut) return 'hang';
  if (report.crash) return 'crash';
  if (report.failures.length > 0) return 'fail';
  if (!report.finished) return 'stall';
  return report.passed * 2 >= run.chromiumAssertions ? 'pass' : 'skip';
}

/** No cause excuses a crash or a hang. */
function isExpected(run, outcome) {
  if (outcome === 'crash' || outcome === 'hang') return false;
  return run.varies || (outcome === 'pass') === (run.expectedCause === undefined);
}

module.exports = { formatScope, isExpected, outcomeOf, readAll, readScope };
