// Runs pages of the Khronos WebGL conformance suite on webgles. See docs/conformance.md.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { parseArgs } = require('node:util');
const { prepareArguments, runPage } = require('./launch.js');
const { positiveInteger } = require('./options.js');
const { isExpected, outcomeOf, readScope } = require('./scope.js');

const USAGE = `usage: node tests/conformance/run.js SUITE [PATTERN] [options]

  SUITE              a checkout of KhronosGroup/WebGL, or its sdk/tests
  PATTERN            a regular expression for the runs' names, PAGE?webglVersion=N

  -j, --jobs N       pages at a time (2)
  -v, --verbose      print every failed assertion, also of expected failures
  --log              print the passed assertions and the pages' consoles too, a page at a time
  --time-limit N     seconds for a page on an idle machine (120)
  --scope FILE       the runs (tests/conformance/scope.tsv)
  --expected FILE    the expected failures (tests/conformance/expected-failures.json)
  --output FOLDER    where results.json goes (build/conformance)`;

const OPTIONS = {
  jobs: { type: 'string', short: 'j', default: '2' },
  verbose: { type: 'boolean', short: 'v' },
  log: { type: 'boolean' },
  'time-limit': { type: 'string', default: '120' },
  scope: { type: 'string', default: path.join(__dirname, 'scope.tsv') },
  expected: { type: 'string', default: path.join(__dirname, 'expected-failures.json') },
  output: { type: 'string', default: path.join(__dirname, '../../build/conformance') },
  help: { type: 'boolean', short: 'h' },
};
const BRIEF_FAILURES = 3;
const BRIEF_CHARACTERS = 300;
const SAVED_FAILURES = 100;

function selectRuns(values, pattern = '') {
  const expression = new RegExp(pattern);
  const runs = readScope(values.scope, values.expected).filter(
    (run) => expression.test(run.name) || expression.test(run.page),
  );
  if (runs.length === 0) throw new Error(`no page in ${values.scope} matches ${pattern}`);
  return runs;
}

function findPages(suite, runs) {
  const nested = path.resolve(suite, 'sdk/tests');
  const folder = fs.existsSync(nested) ? nested : path.resolve(suite);
  const missing = runs.find((run) => !fs.existsSync(path.join(folder, run.page)));
  if (missing) {
    throw new Error(`${folder} has no ${missing.page}: name a checkout of KhronosGroup/WebGL`);
  }
  return folder;
}

function detailsOf(run, report, outcome, verbose) {
  const shown = verbose
    ? [...report.failures]
    : report.failures.slice(0, BRIEF_FAILURES).map((text) => text.slice(0, BRIEF_CHARACTERS));
  const hidden = report.failures.length - shown.length;
  if (hidden > 0) shown.push(`and ${hidden} more (--verbose prints them)`);

  if (outcome === 'crash') shown.push(`${report.crash}\n${report.output}`.trim());
  if (outcome === 'skip') shown.push(`Chromium passes ${run.chromiumAssertions} assertions`);
  if (outcome === 'stall') shown.push('the page had nothing left to run, yet never finished');
  if (outcome === 'pass' && run.expectedCause) shown.push('take it off the expected failures');
  return shown;
}

function printResult(progress, run, report, { outcome, expected, seconds }, verbose) {
  const label = expected ? outcome : outcome.toUpperCase();
  const note = run.expectedCause ? `, ${expected ? 'as expected' : 'unexpectedly'}` : '';
  const counts = `${report.passed} passed, ${report.failures.length} failed, ${seconds} s`;
  console.log(`${progress} ${label} ${run.name} (${counts}${note})`);
  if (expected && !verbose) return;
  for (const text of detailsOf(run, report, outcome, verbose)) {
    console.log(text.replace(/^/gm, '    '));
  }
}

function secondsSince(start) {
  return Number(((performance.now() - start) / 1000).toFixed(1));
}

async function runAll(folder, runs, values) {
  const jobs = values.log ? 1 : positiveInteger(values, 'jobs');
  const timeLimit = positiveInteger(values, 'time-limit');
  const onLog = values.log ? console.log : undefined;
  const nodeArguments = prepareArguments(values.output);
  const waiting = runs.values();
  const results = [];

  async function work() {
    for (const run of waiting) {
      const start = performance.now();
      const url = `${pathToFileURL(folder)}/${run.name}&quiet=1`;
      const report = await runPage(nodeArguments, url, { timeLimit, onLog });
      const outcome = outcomeOf(run, report);
      const result = { outcome, expected: isExpected(run, outcome), seconds: secondsSince(start) };
      const failures = report.failures.slice(0, SAVED_FAILURES);
      results.push({ name: run.name, ...result, ...report, failures });
      printResult(`[${results.length}/${runs.length}]`, run, report, result, values.verbose);
    }
  }

  await Promise.all(Array.from({ length: jobs }, work));
  return results.sort((a, b) => a.name.localeCompare(b.name));
}

function printSummary(runs, results, seconds) {
  const passes = results.filter((result) => result.outcome === 'pass').length;
  const chromium = runs.filter((run) => run.chromiumPasses).length;
  const surprises = results.filter((result) => !result.expected);
  console.log(`\n${passes} of ${runs.length} pass (Chromium: ${chromium}) in ${seconds} s`);
  for (const { outcome, name } of surprises) console.log(`unexpected ${outcome}: ${name}`);
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  if (positionals.length < 1 || positionals.length > 2) throw new Error(USAGE);

  const runs = selectRuns(values, positionals[1]);
  const folder = findPages(positionals[0], runs);
  fs.mkdirSync(values.output, { recursive: true });

  const start = performance.now();
  const results = await runAll(folder, runs, values);
  const resultsFile = path.resolve(values.output, 'results.json');
  fs.writeFileSync(resultsFile, `${JSON.stringify(results, null, 2)}\n`);
  printSummary(runs, results, secondsSince(start));
  console.log(`results: ${resultsFile}`);
  if (results.some((result) => !result.expected)) process.exitCode = 1;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
