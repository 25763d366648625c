import { html, image, svg } from './dom.js';

const percent = share => `${100 * share}%`;

/** Draws the server's curves, whose points run from 0 to 1 each way, so the plot fits any width. */
export function drawPlot({ across, up, curves }, decimalComma) {
  const label = value => String(value).replace('-', '−').replace('.', decimalComma ? ',' : '.');
  const lineClass = value => value === 0 ? 'axis' : 'grid';

  const columns = ticks(across).flatMap(({ value, share }) => [
    svg('line', { class: lineClass(value), x1: percent(share), x2: percent(share), y1: 0, y2: '100%' }),
    svg('text', { x: percent(share), y: '100%', dy: 18, 'text-anchor': 'middle' }, label(value)),
  ]);
  const rows = ticks(up).flatMap(({ value, share }) => [
    svg('line', { class: lineClass(value), x1: 0, x2: '100%', y1: percent(1 - share), y2: percent(1 - share) }),
    svg('text', { x: -8, y: percent(1 - share), dy: 4, 'text-anchor': 'end' }, label(value)),
  ]);
  const lines = curves.map((curve, index) => svg('g', { class: `curve-${index % 3}` },
    ...curve.strokes.map(stroke => svg('polyline', { points: stroke.map(([x, y]) => `${x},${1 - y}`).join(' ') }))));

  const description = `${curves.map(curve => curve.label.latex).join(' and ')}, from ${across.min} to ${across.max}`;
  return [
    svg('svg', { class: 'graph', role: 'img', 'aria-label': `Plot of ${description}` }, ...columns, ...rows,
      svg('svg', { viewBox: '0 0 1 1', preserveAspectRatio: 'none' }, ...lines)),
    html('ul', { class: 'legend' },
      ...curves.map((curve, index) => html('li', { class: `curve-${index % 3}` }, image(curve.label)))),
  ];
}

// At most eight round numbers: multiples of 1, 2 or 5 times a power of ten.
function ticks({ min, max }) {
  const least = (max - min) / 7;
  const step = [1, 2, 5, 10].map(factor => factor * 10 ** Math.floor(Math.log10(least))).find(size => size >= least);
  return Array.from({ length: 8 }, (_, index) => Number(((Math.ceil(min / step) + index) * step).toPrecision(12)))
    .filter(value => value <= max)
    .map(value => ({ value: Math.abs(value) >= 1e6 ? value.toExponential() : value, share: (value - min) / (max - min) }));
}
