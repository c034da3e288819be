'use strict';

const CHANNEL_TOLERANCE = 3;

/** The share of two pictures' channels that differ by more than the tolerance. */
function differingShare(ours, theirs) {
  const differs = (value, i) => Math.abs(value - theirs[i]) > CHANNEL_TOLERANCE;
  return ours.filter(differs).length / ours.length;
}

/** Where two traces of a walk first part, or undefined. */
function firstDivergence(ours, theirs) {
  for (const [step, expected] of theirs.entries()) {
    const name = Object.keys(expected).find((key) => ours[step][key] !== expected[key]);
    if (name) return { step, name, ours: ours[step][name], theirs: expected[name] };
  }
  return undefined;
}

module.exports = { CHANNEL_TOLERANCE, differingShare, firstDivergence };
