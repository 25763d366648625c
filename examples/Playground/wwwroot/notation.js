import { byId } from './dom.js';

export const notation = () => ({
  functions: byId('functions').value,
  definitions: byId('definitions').value,
  decimalComma: byId('decimal-comma').checked,
});
