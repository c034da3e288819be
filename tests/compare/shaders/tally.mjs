// Counts how far two sides' verdicts agree, and decides whether that is far enough.

const SHADERS_PER_DIFFERENCE = 2000;
const LEAST_SAME_LINES = 0.95;

/** The place of the first error as "file:line", or undefined if the log names no line. */
export const placeOf = (log) => /^ERROR: (\d+:\d+):/m.exec(log)?.[1];

const blamesDriver = (verdict) => /the driver/.test(verdict?.log ?? '');

/**
 * Chromium's words for what it refuses, though the WebGL 1 specification calls it valid: see "GLSL
 * ES #extension directive location" and "Double-Underscore in Shader Identifiers".
 */
const DEPARTURES = [/before any non-preprocessor tokens in ESSL1/, /two consecutive underscores/];

const isDeparture = ({ ours, theirs }) =>
  ours.ok && !theirs.ok && DEPARTURES.some((words) => words.test(theirs.log));

/** How the two verdicts on one shader differ, or undefined. */
export function kindOfDifference({ ours, theirs }) {
  if (ours.died) return 'died';
  if (blamesDriver(ours) || blamesDriver(ours.link)) return 'driver';
  if (theirs.died) return 'unjudged';
  if (ours.ok !== theirs.ok) return ours.ok ? 'accepted' : 'refused';
  if (ours.link && ours.link.ok !== theirs.link.ok) return ours.link.ok ? 'linked' : 'unlinked';

  const place = placeOf(theirs.log);
  return !ours.ok && place && place !== placeOf(ours.log) ? 'line' : undefined;
}

/** Returns `ok`, and the figures as `lines` of text. */
export function tally(all) {
  const outcomes = all.filter(({ theirs }) => !theirs.died);
  const count = (list, test) => list.filter(test).length;
  const percent = (part, whole) => `${((100 * part) / (whole || 1)).toFixed(2)}%`;

  const valid = count(outcomes, ({ theirs }) => theirs.ok);
  const differing = count(outcomes, ({ ours, theirs }) => ours.ok !== theirs.ok);
  const departures = count(outcomes, isDeparture);
  const allowed = Math.floor(outcomes.length / SHADERS_PER_DIFFERENCE);

  const refusals = outcomes.filter(({ ours, theirs }) => ours.ok === false && !theirs.ok);
  const placed = refusals.filter(({ theirs }) => placeOf(theirs.log));
  const sameLine = count(placed, ({ ours, theirs }) => placeOf(ours.log) === placeOf(theirs.log));

  const links = outcomes.filter(({ ours, theirs }) => ours.link && theirs.link);
  const unlinkable = count(links, ({ theirs }) => !theirs.link.ok);
  const differingLinks = count(links, ({ ours, theirs }) => ours.link.ok !== theirs.link.ok);

  const byDriver = count(all, (outcome) => kindOfDifference(outcome) === 'driver');
  const deaths = count(all, ({ ours }) => ours.died);

  const linesAgree = sameLine >= LEAST_SAME_LINES * placed.length;
  return {
    ok: differing - departures <= allowed && linesAgree && byDriver === 0 && deaths === 0,
    lines: [
      `${differing} of ${outcomes.length} verdicts differ: ${departures} where Chromium is known ` +
        `to depart from the specification, and ${differing - departures} others (${allowed} may)`,
      `Chromium accepts ${percent(valid, outcomes.length)}`,
      `${percent(sameLine, placed.length)} of ${placed.length} shared refusals name ` +
        `Chromium's line; it names none in ${refusals.length - placed.length} more`,
      `${differingLinks} of ${links.length} links differ; Chromium refuses ${unlinkable}`,
      `${byDriver} refused or warned of by the driver; ${deaths} ended or stalled the process; ` +
        `${all.length - outcomes.length} ended Chromium's, and have no verdict`,
    ],
  };
}
