import { Deck, OrthographicView } from '@deck.gl/core';
import { BitmapLayer, PathLayer, ScatterplotLayer } from '@deck.gl/layers';

const spiral = Array.from({ length: 60 }, (_, i) => [
  80 + 2.4 * i * Math.cos(i / 3),
  2.4 * i * Math.sin(i / 3),
]);

/** Its own loop and canvas sizing, instanced layers, and an image through loaders.gl. */
export function layers(canvas) {
  const image = new URL('assets/crate.png', import.meta.url).href;
  const all = [
    new BitmapLayer({ id: 'picture', image, bounds: [-220, 60, -100, -60] }),
    new PathLayer({ id: 'path', data: [{ path: spiral }], getColor: [20, 90, 200], getWidth: 5 }),
    new ScatterplotLayer({
      id: 'dots',
      data: spiral,
      getPosition: (place) => place,
      getRadius: (_, { index }) => 2 + index / 6,
      getFillColor: (_, { index }) => [255, 4 * index, 40, 200],
    }),
  ];

  return new Promise((resolve, reject) => {
    new Deck({
      canvas,
      width: canvas.width,
      height: canvas.height,
      views: new OrthographicView(),
      initialViewState: { target: [0, 0], zoom: 0 },
      controller: true,
      layers: all,
      onError: reject,
      onAfterRender: ({ gl }) => all.every(({ isLoaded }) => isLoaded) && resolve(gl),
    });
  });
}
