// The npm package, installed outside the checkout from a tarball and from a git URL.
'use strict';

const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { ROOT, examplesOf, runExample, temporaryFolder } = require('./examples.js');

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

/** An environment in which the build tools are there, but all fail. */
function withoutBuildTools(t) {
  const folder = temporaryFolder(t);
  for (const tool of ['cc', 'gcc', 'meson', 'ninja', 'pkg-config']) {
    fs.writeFileSync(path.join(folder, tool), '#!/bin/sh\nexit 127\n', { mode: 0o755 });
  }
  return { PATH: `${folder}${path.delimiter}${env.PATH}`, CC: '' };
}

function install(t, what, moreEnv) {
  const project = temporaryFolder(t);
  fs.writeFileSync(path.join(project, 'package.json'), '{}');
  run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', what], moreEnv);
  return project;
}

function expectWorking(project) {
  const picture = runExample(examplesOf('docs/javascript.md')[0], project, env);
  assert.deepEqual([picture.width, picture.data[1], picture.data[2]], [640, 102, 204]);

  const packages = fs.readdirSync(path.join(project, 'node_modules'));
  assert.deepEqual(
    packages.filter((name) => !name.startsWith('.')),
    ['node-api-headers', 'webgles'],
  );
}

test('the tarball', async (t) => {
  const repository = copyRepository(t);
  const [packed] = JSON.parse(run(repository, 'npm', ['pack', '--json']));
  const tarball = path.join(repository, packed.filename);
  const addon = `shim/prebuilt/${process.platform}-${process.arch}/webgles.node`;

  await t.test('is small, holds the addon and no tests, and leaves the checkout as it was', () => {
    const names = packed.files.map((file) => file.path);
    assert.ok(packed.size < 1e6, `${packed.size} bytes`);
    assert.ok(names.includes(addon) && names.includes('LICENSE'));
    assert.ok(!names.some((name) => /^(tests|demos)\//.test(name)));
    assert.ok(!fs.existsSync(path.join(repository, addon)));
  });

  const project = install(t, tarball, withoutBuildTools(t));
  await t.test('installs without a compiler', () => expectWorking(project));

  // This stands for a system on which the addon does not load.
  fs.writeFileSync(path.join(project, 'node_modules', 'webgles', addon), 'another platform');

  await t.test('elsewhere, names the packages that a build needs', () => {
    assert.throws(() => expectWorking(project), /the addon does not load.*npm rebuild webgles/);
    assert.throws(
      () => run(project, 'npm', ['rebuild', 'webgles'], withoutBuildTools(t)),
      /apt install gcc libc6-dev meson ninja-build pkg-config libepoxy-dev libegl-dev/,
    );
  });

  await t.test('elsewhere, builds from the source in it', () => {
    run(project, 'npm', ['rebuild', 'webgles']);
    expectWorking(project);
  });
});

test('a git URL builds and installs', (t) => {
  expectWorking(install(t, `git+file://${copyRepository(t)}`));
});
