import { updateComparison } from './compare.js';
import { byId } from './dom.js';
import { updateFormula } from './formula.js';

function updateAll() {
  updateFormula();
  updateComparison();
}

byId('notation').addEventListener('input', updateAll);
updateAll();
