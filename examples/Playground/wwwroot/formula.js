import { byId, showPicture } from './dom.js';
import { download, showExports } from './exports.js';
import { notation } from './notation.js';
import { showResults } from './results.js';
import { newestOnly } from './server.js';
import { SourceField } from './source-field.js';

const field = new SourceField('formula');

// Both replies mark the source, and either may come first.
let readingMarks = [];
let computingMarks = [];

const read = newestOnly('read', [byId('formula-card'), byId('exports-card')], showReading,
  problem => showReading({ marks: [], exports: [] }, problem));

const compute = newestOnly('compute', [byId('results-card'), byId('plot-card')], showComputation,
  problem => showComputation({ marks: [], findings: [{ title: 'No result', text: problem, conditions: [] }] }));

const request = () => ({ latex: field.value, notation: notation() });

function showReading({ picture, marks, exports }, problem = '') {
  readingMarks = marks;
  field.mark([...readingMarks, ...computingMarks]);
  byId('formula-problem').textContent = problem;
  showPicture(byId('drawn'), picture);
  showExports(exports);
}

function showComputation(computation) {
  computingMarks = computation.marks;
  field.mark([...readingMarks, ...computingMarks]);
  showResults(computation);
}

function recompute() {
  compute({ ...request(), unknowns: byId('unknowns').value, from: Number(byId('from').value), to: Number(byId('to').value) });
}

export function updateFormula() {
  readingMarks = [];
  computingMarks = [];
  read(request());
  recompute();
}

byId('formula').addEventListener('input', updateFormula);
for (const id of ['unknowns', 'from', 'to']) byId(id).addEventListener('input', recompute);
for (const button of byId('samples').children) button.addEventListener('click', () => { field.value = button.value; });
for (const button of byId('downloads').children) button.addEventListener('click', () => download(button.value, request()));
