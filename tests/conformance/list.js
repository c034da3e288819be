// The page runs of the suite's own lists. A run is a page in one version of WebGL.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

/** The suite's latest version for each of WebGL. */
const SUITE_VERSIONS = { 1: '1.0.4', 2: '2.0.1' };

function compareVersions(one, other) {
  const [first, second] = [one, other].map((version) => version.split('.').map(Number));
  return first.map((part, i) => part - (second[i] ?? 0)).find(Boolean) ?? 0;
}

/** A line has options, and then a page or a further list, which inherits them. */
function* readPages(folder, list, version, inherited = {}) {
  for (const line of fs.readFileSync(path.join(folder, list), 'utf8').split('\n')) {
    if (/^\s*($|#|;|\/\/)/.test(line)) continue;

    const { least = '1.0', most = version } = inherited;
    const bounds = {
      least: /--min-version (\S+)/.exec(line)?.[1] ?? least,
      most: /--max-version (\S+)/.exec(line)?.[1] ?? most,
    };
    if (compareVersions(version, bounds.least) < 0) continue;
    if (compareVersions(version, bounds.most) > 0) continue;

    const file = path.posix.join(path.posix.dirname(list), line.trim().split(/\s+/).at(-1));
    if (file.endsWith('.txt')) yield* readPages(folder, file, version, bounds);
    else yield file;
  }
}

const needsVideo = (page) => /video/.test(page);

/** Each as `{ page, version }`, without those that need video. */
function readList(folder) {
  if (!fs.existsSync(path.join(folder, '00_test_list.txt'))) {
    throw new Error(`${folder} has no 00_test_list.txt: name a checkout of KhronosGroup/WebGL`);
  }
  return Object.entries(SUITE_VERSIONS).flatMap(([version, suiteVersion]) =>
    [...readPages(folder, '00_test_list.txt', suiteVersion)]
      .filter((page) => !needsVideo(page))
      .map((page) => ({ page, version })),
  );
}

module.exports = { readList };
