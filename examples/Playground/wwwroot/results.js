import { byId, html, image } from './dom.js';
import { notation } from './notation.js';
import { drawPlot } from './plot.js';

export function showResults({ findings, plot, whyNoPlot }) {
  byId('findings').replaceChildren(...findings.map(row));
  const excuse = whyNoPlot ? [html('p', { class: 'note' }, whyNoPlot)] : [];
  byId('plot').replaceChildren(...(plot ? drawPlot(plot, notation().decimalComma) : excuse));
}

function row({ title, picture, text, conditions }) {
  const given = conditions.length ? [html('span', { class: 'given' }, 'given', ...conditions.map(image))] : [];
  return html('div', {},
    html('dt', {}, title),
    html('dd', {}, picture ? image(picture) : html('span', { class: 'words' }, text), ...given));
}
