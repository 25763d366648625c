/** The page, as the tests use it. */
export class Playground {
  static async open(browser, address, options) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
    const playground = new Playground(await context.newPage(), address);
    await playground.page.goto(address);
    await playground.settle();
    return playground;
  }

  /** Script errors, breaches of the content security policy, and requests to any other address. */
  faults = [];

  constructor(page, address) {
    this.page = page;
    page.on('pageerror', error => this.faults.push(error.message));
    page.on('console', message => /Content Security Policy/.test(message.text()) && this.faults.push(message.text()));
    page.on('request', request => new URL(request.url()).origin !== address && this.faults.push(request.url()));
  }

  settle() {
    return this.page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  }

  async type(text, id = 'formula') {
    await this.page.fill(`#${id}`, text);
    await this.settle();
  }

  text(selector) {
    return this.page.locator(selector).innerText();
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  drawn() {
    return this.page.getAttribute('#drawn img', 'alt');
  }

  /** The rows of a list by their titles, with each picture as its LaTeX. */
  rows(id = 'findings') {
    return this.page.$$eval(`#${id} > div`, rows => Object.fromEntries(rows.map(row => [
      row.querySelector('dt').textContent,
      [...row.querySelectorAll('img, .words, code, .note')].map(part => part.alt ?? part.textContent).join(' | '),
    ])));
  }

  /** Where each unbroken piece of the plot starts and ends, on the x axis and to one decimal. */
  strokes() {
    return this.page.$$eval('#plot polyline', lines => {
      const [from, to] = ['from', 'to'].map(id => document.getElementById(id).valueAsNumber);
      const place = point => Math.round(10 * (from + point.x * (to - from))) / 10 || 0;
      return lines.map(({ points }) => [place(points[0]), place(points[points.length - 1])]);
    });
  }
}
