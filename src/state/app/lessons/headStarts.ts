import { defaultPair, type BuiltInId } from '../../../core/methods';
import { scoreOf, type Order } from '../../../core/order';
import type { Table } from '../../../core/table';
import type { MoveBatch } from '../../../core/trace';
import { pageOf } from '../../link/outline';
import { defaultParams } from '../../link/params';
import { descentWorkers } from '../../playback/descentWorkers';
import { defineJob } from '../../store/job';
import { startOrderOf } from '../../store/tables';
import type { Page } from './lesson';

export const startNames = ['random', 'given', 'sorted'] as const;
export type StartName = (typeof startNames)[number];

/** Where a descent from one of the starts has come to. */
export interface Descent {
  readonly from: StartName;
  readonly method: BuiltInId;
  readonly start: Order;
  readonly startScore: number;
  readonly score: number;
  readonly steps: number;
}

interface HeadStarts {
  readonly table: Table;
  readonly descents: readonly Descent[];
}

/** Both descents from each kind of start, for the page that tabulates them. */
export const headStartsJob = defineJob<{ table: Table; t: number }, HeadStarts>({
  fault: { id: 'head-starts', text: 'The descents stopped before their end.' },
  input(state) {
    const { table, params } = state;
    const page = pageOf(state) as Page | undefined;
    return table && page?.figure.kind === 'starts' ? { table, t: params.t } : undefined;
  },
  begin: ({ table, t }) => ({
    table,
    descents: startNames.flatMap((from) => {
      const start = startOrderOf(table, { ...defaultParams, t, start: from === 'random' ? [] : from });
      const score = scoreOf(table.matrix, start);
      return defaultPair.map((method) => ({ from, method, start, startScore: score, score, steps: 0 }));
    }),
  }),
  tasks: ({ table: { matrix }, descents }) =>
    descents.map(({ method, start }, index) => {
      function take(all: HeadStarts, { gain }: MoveBatch): HeadStarts {
        const before = all.descents[index];
        const score = gain.reduce((left, one) => left - one, before.score);
        const descent = { ...before, score, steps: before.steps + gain.length };
        return { ...all, descents: all.descents.with(index, descent) };
      }
      const resume = { order: start, steps: 0 };
      return descentWorkers.task('trace', { matrix, method, start, seed: 0, repetition: 1, resume }, take);
    }),
});
