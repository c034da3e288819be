import { arrayOf, basic } from './types.mjs';

/** The one texel of each texture in a generated shader's array `images`. */
export const TEXELS = [
  [1, 0, 0, 1],
  [0, 1, 0, 0],
  [0, 1, 1, 1],
];

/** The array of samplers, as a constant that holds what each one gives. */
export const IMAGES = {
  name: 'images',
  type: arrayOf(basic('float', 4), TEXELS.length),
  value: TEXELS.flat(),
};
