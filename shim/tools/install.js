// npm's install and pack scripts. The package's addon is used if it loads here, and is otherwise
// built from the source in the package, with nothing downloaded.
//   node install.js            make sure that there is an addon
//   node install.js --pack     build a fresh one, to go in the tarball
//   node install.js --clean    remove it, so that a checkout uses build/ again
'use strict';

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { PACKAGED_ADDON, PREBUILT, ROOT } = require('../node/paths.js');

/** @type {(command: string, ...values: string[]) => boolean} */
const succeeds = (command, ...values) => spawnSync(command, values).status === 0;

/** @type {(name: string) => boolean} */
const hasModule = (name) => succeeds('pkg-config', '--exists', name);

/** What a build needs: its name, its packages on Debian and on Fedora, and how to look for it. */
const REQUIREMENTS = /** @type {const} */ ([
  ['a C compiler', 'gcc libc6-dev', 'gcc', () => Boolean(process.env.CC) || succeeds('cc', '-v')],
  ['objcopy', 'binutils', 'binutils', () => succeeds('objcopy', '--version')],
  ['meson', 'meson', 'meson', () => succeeds('meson', '--version')],
  ['ninja', 'ninja-build', 'ninja-build', () => succeeds('ninja', '--version')],
  ['pkg-config', 'pkg-config', 'pkgconf-pkg-config', () => succeeds('pkg-config', '--version')],
  ["libepoxy's headers", 'libepoxy-dev', 'libepoxy-devel', () => hasModule('epoxy')],
  ["EGL's headers", 'libegl-dev', 'libglvnd-devel', () => hasModule('egl')],
]);

/** @type {(...lines: string[]) => never} */
function fail(...lines) {
  console.error(`webgles: ${lines.join('\n')}`);
  process.exit(1);
}

/**
 * In a process of its own, because an addon for another C library may crash as it loads.
 * @returns {string | null} what is wrong with the package's addon
 */
function faultOfAddon() {
  if (!fs.existsSync(PACKAGED_ADDON)) return 'there is none for this platform';

  const { status, stderr } = spawnSync(process.execPath, [path.join(ROOT, 'shim', 'index.js')], {
    env: { ...process.env, WEBGLES_ADDON: PACKAGED_ADDON },
    encoding: 'utf8',
  });
  return status === 0 ? null : (/^Error: webgles: (.*)/m.exec(stderr)?.[1] ?? 'it does not load');
}

/** @param {string} reason why there must be a build */
function checkRequirements(reason) {
  const missing = REQUIREMENTS.filter(([, , , isPresent]) => !isPresent());
  if (missing.length === 0) return;

  fail(
    `no built addon can be used: ${reason}`,
    `Building one needs ${missing.map(([name]) => name).join(', ')}.`,
    `  Debian, Ubuntu: sudo apt install ${missing.map(([, debian]) => debian).join(' ')}`,
    `  Fedora:         sudo dnf install ${missing.map(([, , fedora]) => fedora).join(' ')}`,
  );
}

/** @type {(folder: string) => boolean} */
function compileIn(folder) {
  const options = ['-Dshim=enabled', '-Dtests=disabled', '-Ddemos=disabled', '-Dtools=disabled'];
  const built = path.join(folder, 'shim', 'webgles.node');
  const steps = [
    ['meson', 'setup', folder, ROOT, '--buildtype=release', '--wrap-mode=nodownload', ...options],
    ['ninja', '-C', folder, path.relative(folder, built)],
    ['objcopy', '--strip-unneeded', built, PACKAGED_ADDON],
  ];

  // The log goes to stderr, because `npm pack` prints its result on stdout.
  return steps.every(([command, ...values]) => {
    return spawnSync(command, values, { stdio: ['ignore', 2, 2] }).status === 0;
  });
}

/** @param {string} reason */
function build(reason) {
  checkRequirements(reason);
  fs.mkdirSync(path.dirname(PACKAGED_ADDON), { recursive: true });

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webgles-'));
  const compiled = compileIn(folder);
  fs.rmSync(folder, { recursive: true });
  if (!compiled) fail('the addon did not build. The log above says why.');
}

const [mode] = process.argv.slice(2);
if (mode === '--clean') {
  fs.rmSync(PREBUILT, { recursive: true, force: true });
} else {
  const reason = mode === '--pack' ? 'a tarball needs a fresh one' : faultOfAddon();
  if (reason) build(reason);
}
