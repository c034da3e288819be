// The valid shaders in seeds/. A .vert and a .frag of one name link with each other.
import fs from 'node:fs';
import path from 'node:path';

const FOLDER = new URL('seeds/', import.meta.url);

/** The WebGL extensions that a shader can see, by the name in their directive. */
export const SHADER_EXTENSIONS = {
  GL_ANGLE_multi_draw: 'WEBGL_multi_draw',
  GL_EXT_blend_func_extended: 'WEBGL_blend_func_extended',
  GL_EXT_draw_buffers: 'WEBGL_draw_buffers',
  GL_EXT_frag_depth: 'EXT_frag_depth',
  GL_EXT_shader_texture_lod: 'EXT_shader_texture_lod',
  GL_NV_shader_noperspective_interpolation: 'NV_shader_noperspective_interpolation',
  GL_OES_sample_variables: 'OES_sample_variables',
  GL_OES_shader_multisample_interpolation: 'OES_shader_multisample_interpolation',
  GL_OES_standard_derivatives: 'OES_standard_derivatives',
};

/** Each seed's `name`, `stage`, `source`, the extensions that it `requires`, and any `partner`. */
export function loadSeeds() {
  const names = fs.readdirSync(FOLDER).sort();
  const read = (name) => fs.readFileSync(new URL(name, FOLDER), 'utf8');

  return names.map((name) => {
    const source = read(name);
    const stem = path.parse(name).name;
    const partner = names.find((other) => other !== name && path.parse(other).name === stem);
    const directives = [...source.matchAll(/^#extension (\w+) : require/gm)];
    return {
      name,
      stage: path.extname(name).slice(1),
      source,
      partner: partner && read(partner),
      requires: directives.map(([, directive]) => SHADER_EXTENSIONS[directive]),
    };
  });
}
