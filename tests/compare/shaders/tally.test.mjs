import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kindOfDifference, tally } from './tally.mjs';

const ACCEPTED = { ok: true, log: '' };
const refused = (log) => ({ ok: false, log });
const refusedOn = (line) => refused(`WARNING: 0:1: 'a' : odd\nERROR: 0:${line}: 'b' : wrong\n`);
const times = (count, ours, theirs) => Array(count).fill({ ours, theirs });
const AGREEING = times(1999, ACCEPTED, ACCEPTED);

test('one verdict in 2,000 may differ, and no more', () => {
  const differing = times(1, ACCEPTED, refusedOn(3));
  assert.equal(tally([...AGREEING, ...differing]).ok, true);
  assert.equal(tally([...AGREEING.slice(1), ...differing]).ok, false);
});

test("Chromium's departures from the specification are counted, but not against webgles", () => {
  const log = "ERROR: 0:1: 'a__b' : identifiers containing two consecutive underscores (__)";
  const { ok, lines } = tally([...AGREEING, ...times(3, ACCEPTED, refused(log))]);
  assert.equal(ok, true);
  assert.match(lines[0], /^3 of 2002 verdicts differ: 3 where/);
  assert.equal(tally([...AGREEING, ...times(3, refused(log), ACCEPTED)]).ok, false);
});

test("95% of shared refusals must name Chromium's line", () => {
  const same = times(19, refusedOn(3), refusedOn(3));
  for (const other of [refusedOn(4), refused('0:3(1): error: wrong')]) {
    assert.equal(tally([...same, ...times(1, other, refusedOn(3))]).ok, true);
    assert.equal(tally([...same, ...times(2, other, refusedOn(3))]).ok, false);
  }
});

test('a refusal for which Chromium names no line counts neither way', () => {
  const lineless = times(50, refusedOn(3), refused("ERROR: 0:?: '' : syntax error"));
  assert.equal(tally([...lineless, ...times(1, refusedOn(3), refusedOn(3))]).ok, true);
  assert.equal(tally([...lineless, ...times(1, refusedOn(4), refusedOn(3))]).ok, false);
});

test("a single death, or a single refusal that is the driver's, fails", () => {
  const byDriver = refused('ERROR: the driver refused the translated shader');
  for (const ours of [{ died: 'SIGSEGV' }, byDriver]) {
    assert.equal(tally([...AGREEING, ...times(1, ours, refusedOn(3))]).ok, false);
  }

  const warned = { ok: true, log: 'WARNING: the driver warns' };
  assert.equal(tally([...AGREEING, ...times(1, warned, ACCEPTED)]).ok, false);
});

test('a link that differs is a difference of its own kind', () => {
  const [links, fails] = [ACCEPTED, refused('')].map((link) => ({ ...ACCEPTED, link }));
  assert.equal(kindOfDifference({ ours: links, theirs: fails }), 'linked');
  assert.equal(kindOfDifference({ ours: fails, theirs: links }), 'unlinked');
  assert.equal(kindOfDifference({ ours: fails, theirs: fails }), undefined);
});
