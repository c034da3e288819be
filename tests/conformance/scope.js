// Which page runs are in scope, and what counts as a pass.
'use strict';

const { readFileSync } = require('node:fs');

/** Maps each run that is expected to fail to its cause. */
function readCauses(file) {
  const groups = JSON.parse(readFileSync(file, 'utf8'));
  return new Map(groups.flatMap(({ cause, runs }) => runs.map((name) => [name, cause])));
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
        expectedCause: causes.get(name),
      };
    });

  const stray = [...causes.keys()].find((name) => !runs.some((run) => run.name === name));
  if (stray) throw new Error(`${expectedFile} lists ${stray}, which is not in ${scopeFile}`);
  return runs;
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
  return (outcome === 'pass') === (run.expectedCause === undefined);
}

module.exports = { isExpected, outcomeOf, readScope };
