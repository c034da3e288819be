import { Map, setWorkerUrl } from 'maplibre-gl';

// As with a bundler: it looks for its worker only beside an http address.
setWorkerUrl(import.meta.resolve('maplibre-gl/dist/maplibre-gl-worker.mjs'));

const ring = (radius) =>
  Array.from({ length: 41 }, (_, i) => {
    const angle = ((i % 40) * Math.PI) / 20;
    const reach = radius * (1 + 0.2 * Math.sin(5 * angle));
    return [reach * Math.cos(angle), reach * Math.sin(angle)];
  });

const source = (type, coordinates) => ({ type: 'geojson', data: { type, coordinates } });

const STYLE = {
  version: 8,
  sources: {
    land: source('Polygon', [ring(0.1)]),
    hill: source('Polygon', [ring(0.03)]),
    towns: source('MultiPoint', ring(0.07).slice(0, 20)),
    photo: {
      type: 'image',
      url: new URL('assets/crate.png', import.meta.url).href,
      coordinates: [
        [0.13, 0.1],
        [0.2, 0.1],
        [0.2, 0.03],
        [0.13, 0.03],
      ],
    },
  },
  layers: [
    { id: 'sea', type: 'background', paint: { 'background-color': '#69c' } },
    { id: 'land', type: 'fill', source: 'land', paint: { 'fill-color': '#dc9' } },
    { id: 'coast', type: 'line', source: 'land', paint: { 'line-width': 3 } },
    { id: 'towns', type: 'circle', source: 'towns', paint: { 'circle-color': '#c22' } },
    { id: 'photo', type: 'raster', source: 'photo', paint: { 'raster-fade-duration': 0 } },
    {
      id: 'hill',
      type: 'fill-extrusion',
      source: 'hill',
      paint: { 'fill-extrusion-color': '#4a4', 'fill-extrusion-height': 3000 },
    },
  ],
};

/** Its workers cut the GeoJSON into tiles. The map has a canvas of its own, and is left open. */
export async function island(canvas) {
  const container = document.createElement('div');
  container.style.cssText = `width: ${canvas.width}px; height: ${canvas.height}px`;
  canvas.replaceWith(container);

  const canvasContextAttributes = { preserveDrawingBuffer: true };
  const map = new Map({ container, style: STYLE, zoom: 9.4, pitch: 40, canvasContextAttributes });
  await new Promise((resolve, reject) => {
    map.on('idle', resolve);
    map.on('error', ({ error }) => reject(error));
  });
  return map.getCanvas().getContext('webgl2');
}
