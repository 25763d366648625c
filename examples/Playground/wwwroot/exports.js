import { byId, html } from './dom.js';
import { post } from './server.js';

const report = message => { byId('export-problem').textContent = message; };

export function showExports(exports) {
  report('');
  byId('exports').replaceChildren(...exports.map(({ format, text, isRefused }) => html('div', {},
    html('dt', {}, format),
    isRefused ? html('dd', { class: 'note' }, text) : html('dd', {}, html('code', {}, text), copyButton(format, text)))));
}

export async function download(format, request) {
  try {
    const file = await (await post(`download/${format}`, request)).blob();
    const link = html('a', { href: URL.createObjectURL(file), download: `formula.${format}` });
    link.click();
    URL.revokeObjectURL(link.href);
    report('');
  } catch (error) {
    report(error.message);
  }
}

function copyButton(format, text) {
  const button = html('button', { 'aria-label': `Copy ${format}` }, 'Copy');
  button.addEventListener('click', () => navigator.clipboard.writeText(text).then(
    () => { button.textContent = 'Copied'; },
    () => report('The browser does not allow copying. Select the text instead.')));
  button.addEventListener('blur', () => { button.textContent = 'Copy'; });
  return button;
}
