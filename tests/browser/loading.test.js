// fetch, XMLHttpRequest, FileReader and script elements.
'use strict';

require('../../shim/browser/register.js');
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { createProject, once, serve } = require('./support.js');

function request(address, members = {}) {
  const sent = Object.assign(new XMLHttpRequest(), members);
  sent.open('GET', address);
  sent.send();
  return once(sent, 'load', 'error', 'abort', 'timeout');
}

test('fetch and XMLHttpRequest load files, data, blobs and what a server sends', async (t) => {
  const json = '{"é":1}';
  const file = path.join(createProject(t, { 'a.json': json }), 'a.json');
  const type = 'application/json';

  for (const address of [
    file,
    path.relative('.', file),
    pathToFileURL(file),
    `data:${type},${encodeURIComponent(json)}`,
    `data:${type};base64,${Buffer.from(json).toString('base64')}`,
    URL.createObjectURL(new Blob([json], { type })),
    await serve(t, (_, reply) => reply.setHeader('content-type', type).end(json)),
  ]) {
    const response = await fetch(new Request(address));
    assert.ok(response instanceof Response && response.ok, address);
    assert.deepEqual(
      [response.headers.get('content-type'), await response.json()],
      [type, { é: 1 }],
    );

    const { target } = await request(address, { responseType: 'arraybuffer' });
    assert.deepEqual([target.status, target.response.byteLength], [200, 8]);
    assert.equal(target.getResponseHeader('Content-Type'), type);
    assert.equal((await request(address)).target.responseText, json);
  }

  const now = new XMLHttpRequest();
  now.open('GET', file, false);
  now.send();
  assert.deepEqual([now.readyState, now.responseText], [XMLHttpRequest.DONE, json]);
});

test('a load that fails, is aborted or takes too long says so', async (t) => {
  await assert.rejects(fetch('absent.json'), /TypeError: Failed to fetch: .*absent\.json/);
  await assert.rejects(fetch(__filename, { signal: AbortSignal.abort() }), { name: 'AbortError' });
  assert.equal((await request('absent.json')).type, 'error');
  assert.equal((await request(await serve(t, () => {}), { timeout: 20 })).type, 'timeout');

  const events = [];
  const sent = new XMLHttpRequest();
  sent.onload = sent.onabort = ({ type }) => events.push(type);
  sent.open('GET', __filename);
  sent.send();
  sent.abort();
  await request(__filename);
  assert.deepEqual(events, ['abort']);
});

test('a FileReader reads a blob in each form', async () => {
  const results = [];
  for (const form of ['Text', 'DataURL', 'BinaryString', 'ArrayBuffer']) {
    const reader = new FileReader();
    reader[`readAs${form}`](new Blob(['é'], { type: 'text/plain' }));
    results.push((await once(reader, 'loadend')).target.result);
  }
  const bytes = Uint8Array.of(0xc3, 0xa9).buffer;
  assert.deepEqual(results, ['é', 'data:text/plain;base64,w6k=', '\xc3\xa9', bytes]);
});

test('a script element that is added runs as a classic script', async (t) => {
  const folder = createProject(t, { 'decoder.js': 'var Decoder = 7;' });
  const add = (name) => {
    const script = Object.assign(document.createElement('script'), {
      src: path.join(folder, name),
    });
    return once(document.head.appendChild(script), 'load', 'error');
  };
  assert.deepEqual([(await add('decoder.js')).type, window.Decoder], ['load', 7]);
  assert.equal((await add('absent.js')).type, 'error');
});

test('one signal aborts both a listener of the document and a load', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  let count = 0;
  for (const target of [window, document]) target.addEventListener('a', () => count++, { signal });

  document.dispatchEvent(new Event('a', { bubbles: true }));
  controller.abort();
  document.dispatchEvent(new Event('a', { bubbles: true }));
  assert.equal(count, 2);
  await assert.rejects(fetch(__filename, { signal }), { name: 'AbortError' });
});
