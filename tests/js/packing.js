// Running npm as a user would, on a copy of the checkout.
'use strict';

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT, temporaryFolder } = require('./examples.js');

// A user has none of what `npm test` and ./dev set.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|WEBGLES_ADDON|NODE_TEST)/.test(name)),
);

function run(cwd, command, values, moreEnv = {}) {
  const options = { cwd, env: { ...env, ...moreEnv }, encoding: 'utf8', stdio: 'pipe' };
  return execFileSync(command, values, options);
}

/** A repository with the checkout's files as they are now, and nothing built. */
function copyRepository(t) {
  const copy = temporaryFolder(t);
  const names = run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const name of names.split('\0').slice(0, -1)) {
    const file = path.join(ROOT, name);
    if (fs.existsSync(file)) fs.cpSync(file, path.join(copy, name));
  }

  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  run(copy, 'git', ['init']);
  run(copy, 'git', ['add', '--all']);
  run(copy, 'git', [...identity, 'commit', '--no-gpg-sign', '--message=Copy']);
  return copy;
}

module.exports = { copyRepository, env, run };
