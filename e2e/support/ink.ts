import type { Locator, Page } from '@playwright/test';
import { expect } from './page';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where the marks are drawn, on the canvas. */
export function squareOf(scope: Page | Locator): Promise<Box> {
  return scope.locator('.heatmap-square[style]').evaluate((square: HTMLElement) => ({
    x: square.offsetLeft,
    y: square.offsetTop,
    width: square.offsetWidth,
    height: square.offsetHeight,
  }));
}

/**
 * What the light theme's picture holds in each box, or in all: red less blue and blue less red summed over the
 * pixels, and how many pixels are grey and nearly black.
 */
export function inkOf(scope: Page | Locator, boxes?: Box[]) {
  return scope.getByTestId('heatmap').evaluate((canvas: HTMLCanvasElement, boxes) => {
    const whole = { x: 0, y: 0, width: canvas.width, height: canvas.height };
    return (boxes ?? [whole]).map(({ x, y, width, height }) => {
      const { data } = canvas.getContext('2d').getImageData(x, y, width, height);
      const ink = { orange: 0, blue: 0, grey: 0, black: 0 };
      for (let at = 0; at < data.length; at += 4) {
        const [red, blue] = [data[at], data[at + 2]];
        if (Math.abs(red - blue) > 16) ink[red > blue ? 'orange' : 'blue'] += Math.abs(red - blue);
        else if (red < 245) ink[red < 70 ? 'black' : 'grey']++;
      }
      return ink;
    });
  }, boxes);
}

/** Red less blue, summed over all the picture's pixels, however faint. */
export function orangeOf(page: Page) {
  return page.getByTestId('heatmap').evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let sum = 0;
    for (let at = 0; at < data.length; at += 4) sum += Math.max(0, data[at] - data[at + 2]);
    return sum;
  });
}

export async function drawAs(page: Page, name: string) {
  await page.getByRole('radio', { name, exact: true }).check();
  await expect(page.getByTestId('heatmap').first()).toHaveAttribute('data-draw', name.toLowerCase());
}

/** Makes the page note each text that it writes on a canvas since that was last cleared, with its place and size. */
export function recordTexts(page: Page) {
  return page.addInitScript(() => {
    const { fillText, fillRect } = CanvasRenderingContext2D.prototype;
    Object.assign(CanvasRenderingContext2D.prototype, {
      fillText(text, x, y, ...rest) {
        this.canvas.texts?.push({ text, x, y, size: parseFloat(/[\d.]+px/.exec(this.font)[0]) });
        fillText.call(this, text, x, y, ...rest);
      },
      fillRect(x, y, ...rest) {
        if (x === 0 && y === 0) this.canvas.texts = [];
        fillRect.call(this, x, y, ...rest);
      },
    });
  });
}

export const textsOf = (page: Page): Promise<{ text: string; x: number; y: number; size: number }[]> =>
  page.getByTestId('heatmap').evaluate((canvas) => Reflect.get(canvas, 'texts'));
