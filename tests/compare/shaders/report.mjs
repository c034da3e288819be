// Writes each difference of verdicts to a file, and lists them by message.
import fs from 'node:fs';
import path from 'node:path';
import { kindOfDifference } from './tally.mjs';

const MOST_GROUPS_SHOWN = 25;

/** Each kind's heading, and the log by which its differences are grouped. */
const KINDS = {
  died: ['The process ended or stalled', ({ ours }) => ours.died],
  driver: ['The driver objects to what webgles accepted', ({ ours }) => ours.link?.log || ours.log],
  accepted: ['Only webgles compiles', ({ theirs }) => theirs.log],
  refused: ['Only Chromium compiles', ({ ours }) => ours.log],
  linked: ['Only webgles links', ({ theirs }) => theirs.link.log],
  unlinked: ['Only Chromium links', ({ ours }) => ours.link.log],
  unjudged: ["Chromium's GPU process ended", ({ name }) => name],
  line: ["Refused on another line than Chromium's", ({ theirs }) => theirs.log],
};

function firstError(log) {
  // Chromium quotes the end of a line as a token.
  const lines = log.replaceAll("'\n'", "'\\n'").split('\n');
  return lines.find((line) => /ERROR|error:/.test(line)) ?? lines[0];
}

/** A message without the names and numbers of one case. */
const gistOf = (log) =>
  firstError(log)
    .replace(/^ERROR: (\d+:\d+: )?('.*?' : )?/, '')
    .replace(/[`'][^']*'/g, "'…'")
    .replace(/\d+/g, 'N');

const logOf = ({ died, log, link }) =>
  died ?? `${log}${link?.log ?? ''}`.replaceAll('\0', '').trim();

function describeSetting({ type, extensions }) {
  return extensions.length > 0 ? `${type} with ${extensions.join(', ')}` : type;
}

/** The notes follow the source as comments, so that the file compiles with the same lines. */
function writeDifference(folder, outcome) {
  const { number, name, slip, setting, stage, source, ours, theirs } = outcome;
  const notes = [
    `${name}: ${slip}`,
    describeSetting(setting),
    `webgles:\n${logOf(ours)}`,
    `Chromium:\n${logOf(theirs)}`,
  ];
  const file = `${kindOfDifference(outcome)}-${number}.${stage}`;
  const comments = notes.join('\n').replace(/^/gm, '// ');
  fs.writeFileSync(path.join(folder, file), `${source}\n${comments}\n`);
  return file;
}

function describeGroup(gist, group) {
  const { file, name, slip, setting, source, lines, ours, theirs } = group[0];
  const more = group.slice(1, 4).map((outcome) => outcome.file);
  const logs = Object.entries({ 'webgles: ': logOf(ours), 'Chromium:': logOf(theirs) });
  return [
    `${String(group.length).padStart(5)}  ${gist}`,
    `         ${[file, ...more].join(' ')} (${name}, ${setting.type}, ${slip})`,
    ...lines.map((line) => `         | ${source.split('\n')[line - 1]?.trim() ?? ''}`),
    ...logs.filter(([, log]) => log).map(([side, log]) => `         ${side} ${firstError(log)}`),
  ].join('\n');
}

function describeKind(kind, differences) {
  const [heading, logToGroupBy] = KINDS[kind];
  const groups = new Map();
  for (const outcome of differences.filter((each) => kindOfDifference(each) === kind)) {
    const gist = gistOf(logToGroupBy(outcome));
    if (!groups.has(gist)) groups.set(gist, []);
    groups.get(gist).push(outcome);
  }
  const largestFirst = [...groups].sort(([, a], [, b]) => b.length - a.length);
  return { heading, groups: largestFirst.map(([gist, group]) => describeGroup(gist, group)) };
}

/** Replaces `folder` by the differences and summary.txt. Returns the summary's largest groups. */
export function report(folder, outcomes) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const differences = outcomes
    .filter(kindOfDifference)
    .map((outcome) => ({ ...outcome, file: writeDifference(folder, outcome) }));

  const sections = Object.keys(KINDS)
    .map((kind) => describeKind(kind, differences))
    .filter(({ groups }) => groups.length > 0);
  const summarize = (most) =>
    sections.flatMap(({ heading, groups }) => [
      `${heading}, by message (${groups.length}):`,
      ...groups.slice(0, most),
    ]);
  fs.writeFileSync(path.join(folder, 'summary.txt'), `${summarize(Infinity).join('\n')}\n`);
  return summarize(MOST_GROUPS_SHOWN);
}
