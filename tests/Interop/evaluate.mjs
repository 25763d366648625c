// Reads a JSON list of {system, text, vars} and prints, for each, its numbers as [re, im] pairs or why there are none.
import { readFileSync } from 'node:fs';
import { ComputeEngine } from '@cortex-js/compute-engine';
import Algebrite from 'algebrite';
import * as math from 'mathjs';

const engine = new ComputeEngine();
Algebrite.run('forceFixedPrintout=0');

function numbersOf(value) {
  if (math.isMatrix(value) || Array.isArray(value)) return value.valueOf().flatMap(numbersOf);
  if (math.isComplex(value)) return [[value.re, value.im]];
  if (typeof value === 'number' || typeof value === 'boolean') return [[Number(value), 0]];
  throw new Error(`not a number: ${value}`);
}

// Exact values go in and the result is rounded last, since Algebrite's gcd and factorial are for exact numbers.
function algebrite(text, vars) {
  const bindings = Object.entries(vars).map(([name, value]) => `,${name},${math.fraction(value).toFraction()}`).join('');
  const exact = Algebrite.run(`eval(${text}${bindings})`);
  const result = Algebrite.run(`float(${exact})`).replaceAll('...', '');
  if (/[a-df-hj-z]/i.test(result)) throw new Error(`not a number: ${exact}`);
  return numbersOf(math.evaluate(result));
}

function numbersOfBoxed(value) {
  if (value.symbol === 'True' || value.symbol === 'False') return [[Number(value.symbol === 'True'), 0]];
  if (['List', 'Matrix', 'Tuple'].includes(value.operator)) return value.ops.flatMap(numbersOfBoxed);
  if (!value.isNumberLiteral) throw new Error(`not a number: ${value}`);
  return [[value.re, value.im]];
}

function computeEngine(text, vars) {
  const values = Object.entries(vars).map(([name, value]) => [JSON.parse(name), value]);
  return numbersOfBoxed(engine.box(JSON.parse(text)).evaluate().subs(Object.fromEntries(values)).N());
}

const systems = {
  mathjs: (text, vars) => numbersOf(math.evaluate(text, { ...vars })),
  algebrite,
  'compute-engine': computeEngine,
  canonical: latex => JSON.stringify(engine.parse(latex).json),
  prettified: latex => JSON.stringify(engine.parse(latex).toMathJson({ metadata: ['latex'] })),
  raw: latex => JSON.stringify(engine.parse(latex, { form: 'raw' }).json),
};

console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(({ system, text, vars }) => {
  engine.pushScope();
  try {
    return { value: systems[system](text, vars) };
  } catch (error) {
    return { error: String(error.message ?? error) };
  } finally {
    engine.popScope();
  }
})));
