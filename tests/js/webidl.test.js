// WebIDL's conversions and exceptions, the shape of the classes, and the types of answers.
'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const webgles = require('../..');
const { SIGNATURES } = require('../../shim/lib/signatures.js');
const { ROOT, VERTEX_300, expectError, expectNoError } = require('./support.js');
const { link, onlyOnNode, open, useColor, useFragment } = require('./support.js');

const methodsOf = (object) =>
  Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object)))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);

test('the table of calls reaches every WebGL function of the public headers', () => {
  const reached = new Set(SIGNATURES.map(({ native }) => native));
  const declared = ['webgl1.h', 'webgl2.h', 'extensions.h'].flatMap((header) => {
    const text = fs.readFileSync(path.join(ROOT, 'include', 'webgles', header), 'utf8');
    return [...text.matchAll(/^WG_API .*?(wg_\w+)\(/gm)].map(([, name]) => name);
  });

  // The decoder calls the _length forms and wg_getContextAttributes through functions of its own.
  assert.deepEqual(declared.filter((name) => !reached.has(name)), [
    'wg_getContextAttributes',
    'wg_shaderSource',
    'wg_getShaderSource',
    'wg_getShaderSource_length',
  ]);
});

for (const version of [1, 2]) {
  test(`each WebGL ${version} method checks its receiver and counts its arguments`, (t) => {
    const [gl, other] = [open(t, version), open(t, 3 - version)];
    const extensions = gl.getSupportedExtensions().map((name) => gl.getExtension(name));

    for (const object of [gl, ...extensions]) {
      for (const name of methodsOf(object)) {
        const zeros = Array(object[name].length).fill(0);
        for (const receiver of [undefined, {}, other, Object.create(object)]) {
          assert.throws(() => object[name].apply(receiver, zeros), /TypeError: .*"this"/, name);
        }
        if (zeros.length === 0) continue;
        assert.throws(() => object[name](...zeros.slice(1)), /TypeError: .* required/, name);
      }
    }
    expectNoError(gl);
  });
}

test('each version has its own methods and constants', (t) => {
  const [gl1, gl2] = [open(t, 1), open(t, 2)];
  assert.ok(gl1 instanceof webgles.WebGLRenderingContext);
  assert.ok(gl2 instanceof webgles.WebGL2RenderingContext);
  assert.ok(!(gl2 instanceof webgles.WebGLRenderingContext));
  assert.deepEqual([gl1.texStorage2D, gl1.RGBA32F], [undefined, undefined]);
  assert.deepEqual([gl2.texImage2D.length, gl2.uniform4fv.length], [6, 2]);
  assert.equal(String(gl2), '[object WebGL2RenderingContext]');

  assert.equal(webgles.WebGLRenderingContext.SRC_ALPHA, 0x302);
  assert.deepEqual([gl2.INVALID_INDEX, gl2.TIMEOUT_IGNORED], [0xffffffff, -1]);
  assert.throws(() => (gl1.ONE = 2), TypeError);
});

test('require and import give the same', onlyOnNode('QuickJS loads no package.'), async () => {
  const imported = await import('../../shim/index.mjs');
  assert.deepEqual({ ...imported }, { ...webgles, default: webgles });
});

test('the classes cannot be constructed', () => {
  for (const [name, exported] of Object.entries(webgles)) {
    if (!name.startsWith('WebGL') || name === 'WebGLContextEvent') continue;
    assert.equal(exported.name, name);
    assert.throws(() => new exported(), TypeError);
  }
  assert.equal(new webgles.WebGLContextEvent('lost', { statusMessage: 7 }).statusMessage, '7');
});

test('integers wrap, and what is not a number is 0', (t) => {
  const gl = open(t);
  for (const [given, signed] of [
    [2.9, 2],
    [-2.9, -2],
    ['0x10', 16],
    [true, 1],
    [[7], 7],
    [2 ** 32 + 5, 5],
    [2 ** 31, -(2 ** 31)],
    ...[NaN, Infinity, null, undefined, 'text', {}].map((value) => [value, 0]),
  ]) {
    gl.clearStencil(given);
    gl.stencilMask(given);
    assert.equal(gl.getParameter(gl.STENCIL_CLEAR_VALUE), signed);
    assert.equal(gl.getParameter(gl.STENCIL_WRITEMASK), signed >>> 0);
  }
});

test('floats round to 32 bits, and booleans follow truthiness', (t) => {
  const gl = open(t);
  gl.vertexAttrib4f(0, 0.1, '2', undefined, 1e40);
  const expected = Float32Array.of(0.1, 2, NaN, Infinity);
  assert.deepEqual(gl.getVertexAttrib(0, gl.CURRENT_VERTEX_ATTRIB), expected);

  gl.colorMask('', {}, 0.5, 256);
  assert.deepEqual(gl.getParameter(gl.COLOR_WRITEMASK), [false, true, true, true]);
});

test('64-bit arguments keep their high half and their sign', (t) => {
  const gl = open(t);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, '8.9', gl.STATIC_DRAW);
  assert.equal(gl.getBufferParameter(gl.ARRAY_BUFFER, gl.BUFFER_SIZE), 8);

  for (const [offset, error] of [
    [-0.5, 'NO_ERROR'],
    [NaN, 'NO_ERROR'],
    [2 ** 64, 'NO_ERROR'],
    [-1, 'INVALID_VALUE'],
    [2 ** 32, 'INVALID_VALUE'],
    [-(2 ** 32), 'INVALID_VALUE'],
  ]) {
    gl.bufferSubData(gl.ARRAY_BUFFER, offset, new Uint8Array(8));
    expectError(gl, error);
  }
});

test('a BigInt or a Symbol is a TypeError, and the call has no effect', (t) => {
  const gl = open(t);
  const { program } = useColor(gl);
  for (const wrong of [1n, Symbol()]) {
    assert.throws(() => gl.viewport(1, 1, 1, wrong), TypeError);
    assert.throws(() => gl.lineWidth(wrong), TypeError);
    assert.throws(() => gl.drawElements(gl.POINTS, 0, gl.UNSIGNED_BYTE, wrong), TypeError);
  }
  assert.throws(() => gl.getUniformLocation(program, Symbol()), TypeError);
  assert.deepEqual(gl.getParameter(gl.VIEWPORT), Int32Array.of(0, 0, 4, 4));
  expectNoError(gl);
});

test('arguments convert once, in order, and may call WebGL themselves', (t) => {
  const gl = open(t);
  const seen = [];
  const reentering = (value) => ({
    valueOf() {
      gl.scissor(value, value, value, value);
      seen.push(gl.getParameter(gl.SCISSOR_BOX)[0]);
      gl.clearStencil(value);
      return value;
    },
  });

  gl.viewport(...[1, 2, 3, 4].map(reentering));
  assert.deepEqual(seen, [1, 2, 3, 4]);
  assert.deepEqual(gl.getParameter(gl.VIEWPORT), Int32Array.of(1, 2, 3, 4));
  assert.equal(gl.getParameter(gl.STENCIL_CLEAR_VALUE), 4);
});

test('an object of the wrong class throws, and one of another context is a GL error', (t) => {
  const gl = open(t);
  const buffer = gl.createBuffer();
  const fakes = [Object.create(buffer), Object.create(webgles.WebGLBuffer.prototype)];
  for (const wrong of [0, '', {}, gl.createTexture(), ...fakes]) {
    assert.throws(() => gl.bindBuffer(gl.ARRAY_BUFFER, wrong), {
      name: 'TypeError',
      message: 'bindBuffer: argument 2 is not a WebGLBuffer.',
    });
  }
  assert.throws(() => gl.compileShader(null), TypeError);

  gl.bindBuffer(gl.ARRAY_BUFFER, undefined);
  expectNoError(gl);
  gl.bindBuffer(gl.ARRAY_BUFFER, open(t).createBuffer());
  expectError(gl, 'INVALID_OPERATION');
});

test('overloads go by the number of arguments, then by type', (t) => {
  const [gl1, gl2] = [open(t, 1), open(t, 2)];
  const image = [gl2.TEXTURE_2D, 0, gl2.RGBA, 1, 1, 0, gl2.RGBA, gl2.UNSIGNED_BYTE];
  for (const gl of [gl1, gl2]) {
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    assert.throws(() => gl.texImage2D(...image), /TypeError: .* no form takes 8/);
    gl.texImage2D(...image, undefined);
    expectNoError(gl);

    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, null, gl.STATIC_DRAW);
    expectError(gl, 'INVALID_VALUE');
    assert.throws(() => gl.bufferSubData(gl.ARRAY_BUFFER, 0, null), TypeError);
  }

  assert.throws(() => gl1.texImage2D(...image, 0), TypeError);
  gl1.texImage2D(...image, null, 'ignored');
  expectNoError(gl1);

  gl2.texImage2D(...image, 0);
  expectError(gl2, 'INVALID_OPERATION');
  assert.throws(() => gl2.texImage2D(...image, null, 0), TypeError);
  assert.throws(() => gl2.bufferData(gl2.ARRAY_BUFFER, new ArrayBuffer(4), 0, 0), TypeError);
});

test('each class of object has a label, and a query returns the same wrapper', (t) => {
  const gl = open(t);
  for (const [noun, binding, ...target] of [
    ['Buffer', gl.ARRAY_BUFFER_BINDING, gl.ARRAY_BUFFER],
    ['Framebuffer', gl.FRAMEBUFFER_BINDING, gl.FRAMEBUFFER],
    ['Renderbuffer', gl.RENDERBUFFER_BINDING, gl.RENDERBUFFER],
    ['Sampler', gl.SAMPLER_BINDING, 0],
    ['Texture', gl.TEXTURE_BINDING_2D, gl.TEXTURE_2D],
    ['TransformFeedback', gl.TRANSFORM_FEEDBACK_BINDING, gl.TRANSFORM_FEEDBACK],
    ['VertexArray', gl.VERTEX_ARRAY_BINDING],
  ]) {
    const object = gl[`create${noun}`]();
    assert.ok(object instanceof (webgles[`WebGL${noun}`] ?? webgles.WebGLVertexArrayObject));
    assert.ok(object instanceof webgles.WebGLObject);
    assert.deepEqual(Reflect.ownKeys(object), []);
    assert.equal(object.label, '');
    object.label = 1;
    assert.equal(object.label, '1');

    gl[`bind${noun}`](...target, object);
    assert.equal(gl.getParameter(binding), object);
    gl[`delete${noun}`](object);
    assert.equal(gl.getParameter(binding), null);
  }
  assert.equal(gl.createShader(0), null);
  expectError(gl, 'INVALID_ENUM');
});

test("parameters have WebGL's types", (t) => {
  const gl = open(t);
  assert.equal(gl.getParameter(gl.DITHER), true);
  assert.equal(gl.getParameter(gl.DEPTH_CLEAR_VALUE), 1);
  assert.ok(Number.isInteger(gl.getParameter(gl.MAX_ELEMENT_INDEX)));
  assert.match(gl.getParameter(gl.VERSION), /^WebGL 2\.0/);
  assert.deepEqual(gl.getParameter(gl.DEPTH_RANGE), Float32Array.of(0, 1));
  assert.deepEqual(gl.getParameter(gl.COMPRESSED_TEXTURE_FORMATS), new Uint32Array(0));
  const samples = gl.getInternalformatParameter(gl.RENDERBUFFER, gl.RGBA8, gl.SAMPLES);
  assert.ok(samples instanceof Int32Array);

  const format = gl.getShaderPrecisionFormat(gl.VERTEX_SHADER, gl.HIGH_FLOAT);
  assert.ok(format instanceof webgles.WebGLShaderPrecisionFormat);
  assert.deepEqual([format.rangeMin, format.rangeMax, format.precision], [127, 127, 23]);
  assert.equal(gl.getShaderPrecisionFormat(0, 0), null);
});

test("a program's reflection has WebGL's types", (t) => {
  const gl = open(t);
  const program = useFragment(
    gl,
    `#version 300 es
     precision highp float;
     uniform bvec2 flags; uniform highp uvec2 counts; uniform mat2 turn[2];
     out vec4 result;
     void main() { result = vec4(flags, turn[0] * turn[1] * vec2(counts)); }`,
  );
  const valueOf = (name) => gl.getUniform(program, gl.getUniformLocation(program, name));
  gl.uniform2i(gl.getUniformLocation(program, 'flags'), 0, 5);
  gl.uniform2uiv(gl.getUniformLocation(program, 'counts'), [1, -1]);
  gl.uniformMatrix2fv(gl.getUniformLocation(program, 'turn[1]'), true, [1, 2, 3, 4]);
  assert.deepEqual(valueOf('flags'), [false, true]);
  assert.deepEqual(valueOf('counts'), Uint32Array.of(1, 0xffffffff));
  assert.deepEqual(valueOf('turn[1]'), Float32Array.of(1, 3, 2, 4));

  const [index, missing] = gl.getUniformIndices(program, new Set(['turn', 'none']));
  assert.equal(missing, gl.INVALID_INDEX);
  assert.deepEqual(gl.getActiveUniforms(program, [index], gl.UNIFORM_SIZE), [2]);
  assert.deepEqual(gl.getActiveUniforms(program, [index], gl.UNIFORM_IS_ROW_MAJOR), [false]);

  const info = gl.getActiveUniform(program, index);
  assert.ok(info instanceof webgles.WebGLActiveInfo);
  assert.deepEqual([info.name, info.size, info.type], ['turn[0]', 2, gl.FLOAT_MAT2]);
  assert.equal(gl.getAttribLocation(program, 'none'), -1);
  expectNoError(gl);
});

test('a list of names reaches the linker', (t) => {
  const gl = open(t);
  const program = link(gl, VERTEX_300, '#version 300 es\nvoid main() {}', (unlinked) => {
    gl.transformFeedbackVaryings(unlinked, ['gl_Position'], gl.SEPARATE_ATTRIBS);
  });
  assert.equal(gl.getTransformFeedbackVarying(program, 0).name, 'gl_Position');
  assert.equal(gl.getTransformFeedbackVarying(program, 1), null);
});

test('the colour spaces ignore a value that is not one', (t) => {
  const gl = open(t);
  gl.unpackColorSpace = 'display-p3';
  gl.unpackColorSpace = 'other';
  assert.deepEqual([gl.drawingBufferColorSpace, gl.unpackColorSpace], ['srgb', 'display-p3']);
});

test('a program may replace Array.from, as old libraries do', (t) => {
  const gl = open(t);
  const program = link(gl, VERTEX_300, '#version 300 es\nvoid main() {}');
  t.mock.method(Array, 'from', (list) => Array.prototype.slice.call(list));

  const [vertex, fragment] = gl.getAttachedShaders(program);
  assert.ok(gl.isShader(vertex) && gl.isShader(fragment));
  gl.getExtension('WEBGL_lose_context').loseContext();
  assert.equal(gl.isContextLost(), true);
  expectError(gl, 'CONTEXT_LOST_WEBGL');
});
