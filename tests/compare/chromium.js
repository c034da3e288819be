// Opens a page in Chromium on the driver that webgles uses. The page can import the modules under
// tests/ and the libraries below; its requests are answered from disk, so no server runs.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');

const ROOT = path.join(__dirname, '..');
const ORIGIN = 'http://localhost';

const FLAGS = [
  '--use-gl=angle',
  '--use-angle=gles-egl', // the system's OpenGL ES, instead of SwiftShader
  '--ignore-gpu-blocklist',
  '--enable-gpu',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND',
];

const IMPORTS = {
  three: '/node_modules/three/build/three.module.js',
  'three/addons/': '/node_modules/three/examples/jsm/',
  'pixi.js': '/node_modules/pixi.js/dist/pixi.mjs',
  regl: '/node_modules/regl/dist/regl.js?commonjs',
  'twgl.js': '/node_modules/twgl.js/dist/7.x/twgl-full.js?commonjs',
};

/** The path in $CHROMIUM, or else the first Chromium on $PATH, or else undefined. */
function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}

function serve(route) {
  const url = new URL(route.request().url());
  if (url.origin !== ORIGIN) return route.abort();
  if (url.pathname === '/') {
    const importMap = JSON.stringify({ imports: IMPORTS });
    const body = `<!doctype html><script type="importmap">${importMap}</script>`;
    return route.fulfill({ contentType: 'text/html', body });
  }

  const file = path.join(ROOT, url.pathname);
  if (!fs.existsSync(file)) return route.fulfill({ status: 404 });
  const source = fs.readFileSync(file, 'utf8');
  const body = url.searchParams.has('commonjs')
    ? `const module = { exports: {} }, { exports } = module; ${source}
       export default module.exports;`
    : source;
  return route.fulfill({ contentType: 'text/javascript', body });
}

/**
 * Returns playwright's `page`, Chromium's `version`, `close()`, and `call(file, name, ...values)`,
 * which runs a function that the ES module `file` exports and gives back its result.
 */
async function openChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');

  const env = { ...process.env, EGL_PLATFORM: 'surfaceless' };
  const browser = await chromium.launch({ executablePath, args: FLAGS, env });
  const page = await browser.newPage();
  await page.route('**/*', serve);
  await page.goto(`${ORIGIN}/`);

  return {
    page,
    version: browser.version(),
    close: () => browser.close(),
    async call(file, name, ...values) {
      // Playwright's own serialisation is slow on large results.
      const json = await page.evaluate(
        async ([url, name, values]) => JSON.stringify(await (await import(url))[name](...values)),
        [`/${path.relative(ROOT, file)}`, name, values],
      );
      return json && JSON.parse(json);
    },
  };
}

module.exports = { findChromium, openChromium };
