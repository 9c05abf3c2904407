import type { Locator } from '@playwright/test';

/** Where each piece of some paths ends, on the screen. A dot is a piece too. */
export const pointsOf = (paths: Locator) =>
  paths.evaluateAll((all) =>
    all.flatMap((path) => {
      let [x, y] = [0, 0];
      const pieces = path.getAttribute('d')?.match(/[A-Z][^A-Z]*/g) ?? [];
      return pieces.map((piece) => {
        const numbers = piece.slice(1).replace('h0', '').split(/[ ,]/).map(Number);
        [x, y] = piece[0] === 'V' ? [x, numbers[0]] : numbers.slice(-2);
        const point = new DOMPoint(x, y).matrixTransform(path.getScreenCTM());
        return { x: point.x, y: point.y };
      });
    }),
  );

export async function centreOf(mark: Locator) {
  const { x, y, width, height } = await mark.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Reads an axis as a person does, by its labels. */
export async function axisOf(chart: Locator, direction: 'x' | 'y') {
  const anchor = direction === 'x' ? 'middle' : 'end';
  const ticks = await chart.locator(`.axis[text-anchor=${anchor}] .tick`).evaluateAll(
    (all, along) =>
      all.map((tick) => {
        const [, digits, suffix] = /(-?[\d.]+)([kM]?)/.exec(tick.textContent.replace('−', '-'));
        const { e, f } = tick.getScreenCTM();
        // D3 shifts each tick by half a pixel, to make it sharp.
        return {
          value: Number(digits) * ({ k: 1e3, M: 1e6 }[suffix] ?? 1),
          at: (along === 'x' ? e : f) - 0.5,
        };
      }),
    direction,
  );
  ticks.sort((a, b) => a.value - b.value);
  const [first, last] = [ticks[0], ticks.at(-1)];
  const sign = Math.sign(last.at - first.at);
  return {
    /** For a linear axis. */
    valueAt: (at: number) =>
      first.value + ((at - first.at) / (last.at - first.at)) * (last.value - first.value),
    /** For any axis: whether a place is on the right side of every label, or on it, for this value. */
    agrees: (at: number, value: number, slack = 1) =>
      ticks.every((tick) => {
        const beyond = sign * (at - tick.at);
        return (value < tick.value || beyond >= -slack) && (value > tick.value || beyond <= slack);
      }),
  };
}
