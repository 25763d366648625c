// Times the JavaScript peers on the same formulas, and prints the microseconds per formula of each job as JSON.
import { readFileSync } from 'node:fs';
import { ComputeEngine } from '@cortex-js/compute-engine';
import { LatexSyntax } from '@cortex-js/compute-engine/latex-syntax';
import katex from 'katex';

const warmUpMs = 3000;
const roundMs = 500;
const rounds = 7;

const read = (name) => readFileSync(new URL(`../formulas/${name}.txt`, import.meta.url), 'utf8').trim().split('\n');

function microseconds(formulas, run, durationMs) {
  const start = performance.now();
  let count = 0;
  do {
    for (const formula of formulas) run(formula);
    count += formulas.length;
  } while (performance.now() - start < durationMs);
  return ((performance.now() - start) * 1000) / count;
}

function median(formulas, run) {
  microseconds(formulas, run, warmUpMs);
  const times = Array.from({ length: rounds }, () => microseconds(formulas, run, roundMs));
  return times.sort((a, b) => a - b)[rounds >> 1];
}

const syntax = new LatexSyntax();
const engine = new ComputeEngine();
console.log(JSON.stringify({
  parse: median(read('short'), (tex) => syntax.parse(tex)),
  simplify: median(read('exercises'), (tex) => engine.parse(tex).simplify().latex),
  html: median(read('long'), (tex) => katex.renderToString(tex, { displayMode: true })),
  mathml: median(read('long'), (tex) => katex.renderToString(tex, { displayMode: true, output: 'mathml' })),
}));
