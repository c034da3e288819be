// Asks Khronos's reference compiler whether shaders are valid.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** The extension asks for version 300, but glslang 12 has its functions only from 310. */
function adapt(text) {
  return /\binterpolateAt/.test(text) ? text.replace('#version 300 es', '#version 310 es') : text;
}

function validate(folder, files) {
  const { error, status, stdout } = spawnSync('glslangValidator', files, { cwd: folder });
  if (error) throw new Error(`${error.message}. Is glslang-tools installed?`);
  return status === 0 ? undefined : `${stdout}(status ${status})`;
}

/** Takes `{ stage, text }` for each shader, and returns its log, or undefined if it is valid. */
export function glslangComplaints(shaders) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webgles-'));
  try {
    const files = shaders.map(({ stage }, i) => `${i}.${stage}`);
    files.forEach((file, i) => fs.writeFileSync(path.join(folder, file), adapt(shaders[i].text)));

    // A start takes far longer than a shader, so each is asked alone only if some are at fault.
    const allAreValid = !validate(folder, files);
    return files.map((file) => (allAreValid ? undefined : validate(folder, [file])));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
