import { expect, test } from 'vitest';
import { descend } from '../../core/descent';
import { buildMatrix } from '../../core/matrix';
import { scoreOf, startOf } from '../../core/order';
import { Random } from '../../core/random';
import { batches, Trace } from '../../core/trace';
import { bruteScore, moved } from '../../testing/oracles';
import { traceCsv } from './traceCsv';

test('replaying the lines of a long trace gives their labels, gains and scores', () => {
  const random = new Random(5);
  const matrix = buildMatrix(50, () => random.uniform(100_000));
  const labels = Array.from({ length: 50 }, (_, item) => `=${item}`);
  const start = startOf(50, 0, 1);
  const trace = new Trace(start, scoreOf(matrix, start));
  for (const batch of batches(descend(matrix, start, 'cautious'))) trace.append(batch);

  const pieces = [
    ...traceCsv({ title: '', subject: 'plain', labels, matrix, decimals: 2 }, trace, trace.length),
  ];
  expect(pieces.length).toBeGreaterThan(1);
  const lines = pieces
    .map(({ text }) => text)
    .join('')
    .trimEnd()
    .split('\n')
    .slice(2);
  expect(lines).toHaveLength(trace.length);
  let order = Array.from(start);
  lines.forEach((line, i) => {
    const [from, to] = line.split(',').slice(2, 4).map(Number);
    const [label, before] = [labels[order[from - 1]], bruteScore(matrix, order)];
    order = moved(order, from - 1, to - 1);
    const score = bruteScore(matrix, order);
    expect(line).toBe([i + 1, `'${label}`, from, to, (before - score) / 100, score / 100].join());
  });
});
