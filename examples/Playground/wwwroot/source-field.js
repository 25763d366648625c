import { byId, html } from './dom.js';

/** A text area with errors and warnings marked in it. The marks are on a copy of its text, which lies behind it. */
export class SourceField {
  #input;
  #mirror;
  #list;
  #listed;

  constructor(id) {
    this.#input = byId(id);
    this.#mirror = this.#input.previousElementSibling;
    this.#list = byId(`${id}-marks`);
    this.#input.addEventListener('input', () => this.#underline([]));
    this.#underline([]);
  }

  get value() {
    return this.#input.value;
  }

  set value(text) {
    this.#input.value = text;
    this.#input.dispatchEvent(new Event('input'));
  }

  mark(marks) {
    this.#underline(marks);
    this.#input.setAttribute('aria-invalid', marks.some(mark => mark.severity === 'error'));

    // Rebuilding the same list would take the focus from it, and have it read aloud again.
    if (this.#listed === JSON.stringify(marks)) return;
    this.#listed = JSON.stringify(marks);
    this.#list.replaceChildren(...marks.map(mark => html('li', {}, this.#explain(mark))));
  }

  #explain({ severity, message, start, end }) {
    const button = html('button', { class: severity }, html('b', {}, severity), ' ', message);
    button.addEventListener('click', () => {
      this.#input.focus();
      this.#input.setSelectionRange(start, end);
    });
    return button;
  }

  // Marks may overlap, so the text is cut at every edge. A mark of no length points at something missing.
  #underline(marks) {
    const edges = [...new Set([0, this.value.length, ...marks.flatMap(mark => [mark.start, mark.end])])].sort((a, b) => a - b);
    const pieces = edges.flatMap((start, index) => {
      const text = this.value.slice(start, edges[index + 1]);
      const missing = marks.filter(mark => mark.start === start && mark.end === start);
      const covering = marks.filter(mark => mark.start <= start && start < mark.end);
      return [missing.length ? highlight(missing, '') : '', covering.length ? highlight(covering, text) : text];
    });
    this.#mirror.replaceChildren(...pieces);
  }
}

const highlight = (marks, text) =>
  html('mark', { class: marks.some(mark => mark.severity === 'error') ? 'error' : 'warning' }, text);
