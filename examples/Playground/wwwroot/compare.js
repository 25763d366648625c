import { byId, html, showPicture } from './dom.js';
import { notation } from './notation.js';
import { newestOnly } from './server.js';
import { SourceField } from './source-field.js';

const fields = { key: new SourceField('key'), answer: new SourceField('answer') };
const unread = { marks: [] };

const compare = newestOnly('compare', [byId('compare-card')], show, reason => show({ key: unread, answer: unread, reason }));

function show(grading) {
  for (const [id, field] of Object.entries(fields)) {
    field.mark(grading[id].marks);
    showPicture(byId(`${id}-drawn`), grading[id].picture);
  }

  const verdict = grading.verdict ?? 'No verdict';
  const reason = grading.reason ?? 'Both answers must be readable.';
  byId('verdict').dataset.verdict = verdict;
  byId('verdict').replaceChildren(html('b', {}, verdict), ' ', reason);
}

export function updateComparison() {
  compare({ key: fields.key.value, answer: fields.answer.value, notation: notation() });
}

for (const id of Object.keys(fields)) byId(id).addEventListener('input', updateComparison);
