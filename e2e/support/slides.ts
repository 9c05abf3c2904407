import type { Page } from '@playwright/test';

/** Notes what each canvas has written since it was last cleared, which a page cannot read back. */
export const noteCanvasText = (page: Page) =>
  page.addInitScript(() => {
    const context = CanvasRenderingContext2D.prototype;
    const { fillText, fillRect } = context;
    context.fillText = function (text, ...place) {
      (this.canvas.written ??= []).push({ text, size: Number(/([\d.]+)px/.exec(this.font)[1]) });
      fillText.call(this, text, ...place);
    };
    context.fillRect = function (x, y, width, height) {
      if (x === 0 && y === 0 && width >= this.canvas.clientWidth) this.canvas.written = [];
      fillRect.call(this, x, y, width, height);
    };
  });

/** Waits until the slide's numbers are in and its figure is drawn, and measures what is on the screen. */
export async function measureSlide(page: Page) {
  await page.waitForFunction(
    () =>
      !document.querySelector('.slide :is([aria-busy=true], .placeholder)') &&
      document.querySelector(
        '.slide-figure :is(.heatmap-square[style], .gain-map, svg > g, table, ol, dl, .cm-line)',
      ),
  );
  return page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const boxOf = (selector) => document.querySelector(selector).getBoundingClientRect();
    const within = (box, frame) =>
      box.left >= frame.left - 1 &&
      box.right <= frame.right + 1 &&
      box.top >= frame.top - 1 &&
      box.bottom <= frame.bottom + 1;
    const overlap = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.4 * Math.min(a.height, b.height);

    const texts = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode());) {
      const parent = node.parentElement;
      if (
        !node.data.trim() ||
        parent.closest('.unseen') ||
        !parent.checkVisibility({ visibilityProperty: true })
      )
        continue;
      const range = new Range();
      range.selectNode(node);
      const lines = [...range.getClientRects()].filter(({ width }) => width > 0);
      if (lines.length > 0)
        texts.push({ text: node.data, size: parseFloat(getComputedStyle(parent).fontSize), lines, parent });
    }
    const painted = [...document.querySelectorAll('canvas')].flatMap((canvas) => canvas.written ?? []);

    const cutOff = ({ lines, parent }) => {
      const frames = [{ left: 0, top: 0, right: innerWidth, bottom: innerHeight }];
      for (let box = parent; box; box = box.parentElement)
        if (getComputedStyle(box).overflow !== 'visible') frames.push(box.getBoundingClientRect());
      return lines.some((line) => frames.some((frame) => !within(line, frame)));
    };
    const covered = (one) =>
      texts.some((other) => other !== one && one.lines.some((a) => other.lines.some((b) => overlap(a, b))));
    const wordsIn = (list, word) =>
      list.flatMap(({ text }) => text.split(/[ \n]/)).filter((part) => word.test(part));
    const drawn = '.heatmap-square, .gain-map canvas, .chart > svg > g, table, .ballots, dl, .code-field';
    const parts = [...document.querySelectorAll(`.slide-figure :is(${drawn})`)].map((part) =>
      part.getBoundingClientRect(),
    );
    const [figure, words] = [boxOf('.slide-figure'), boxOf('.slide-text')];
    return {
      title: document.querySelector('.slide h2').textContent,
      figure: document.querySelector('.slide').dataset.figure,
      unanswered: Boolean(document.querySelector('.slide .question:last-child')),
      text: document.querySelector('.slide-text').textContent,
      // The numbers in a matrix's cells are its picture. Its names are words.
      words: wordsIn(texts, /[\p{L}\d]/u).length + wordsIn(painted, /\p{L}/u).length,
      smallestText: Math.min(...[...texts, ...painted].map(({ size }) => size)),
      pictureHeight:
        Math.max(...parts.map(({ bottom }) => bottom)) - Math.min(...parts.map(({ top }) => top)),
      clipped: [
        ...texts.filter((text) => cutOff(text) || covered(text)),
        ...painted.filter(({ text }) => text.includes('…')),
      ].map(({ text }) => text),
      figureToText: Math.max(words.top - figure.bottom, figure.left - words.right),
      alerts: [...document.querySelectorAll('[role=alert], .notice')].map(({ textContent }) => textContent),
    };
  });
}

/** Clicks past the phrases, to the answer or the next page.  */
export const clickOn = (page: Page) =>
  page.evaluate(async () => {
    const shown = () =>
      document.querySelector('.slide h2')?.textContent + Boolean(document.querySelector('.slide .answer'));
    const before = shown();
    for (let clicks = 1; clicks < 10; clicks++) {
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
      if (shown() !== before) return;
    }
    throw new Error(`The clicker is stuck on ${before}`);
  });
