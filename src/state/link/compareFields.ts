import { stepMethodIds, defaultPair, type StepMethodId } from '../../core/methods';
import { choice, flag, type Field, type Fields } from './fields';

/** The charts of the two runs and of the restarts. The first of each is its default. */
const runCharts = ['score', 'gain', 'orders'] as const;
const restartCharts = ['best', 'spread', 'wins'] as const;

export interface CompareParams {
  readonly pair: readonly [StepMethodId, StepMethodId];
  /** What both runs have in common as they play. */
  readonly clock: 'share' | 'step' | 'score';
  readonly axis: 'log' | 'linear';
  readonly chart: '' | (typeof runCharts)[number] | (typeof restartCharts)[number];
  /** Whether the landscape lights the starts from which the two methods end apart. */
  readonly apart: boolean;
  /** Empty means restarts where r is above 1, and else the two runs. */
  readonly part: '' | 'runs' | 'restarts' | 'landscape';
}

const method = choice(stepMethodIds);

const pair: Field<CompareParams['pair']> = {
  fallback: defaultPair,
  read(text) {
    const [first, second, ...rest] = text.split('.').map(method.read);
    return first && second && first !== second && rest.length === 0 ? [first, second] : undefined;
  },
  write: (methods) => methods.join('.'),
  must: `two different methods joined by a dot, each ${method.must}`,
  rewinds: true,
};

export const compareFields: Fields<CompareParams> = {
  pair,
  clock: { ...choice(['share', 'step', 'score']), rewinds: true },
  axis: { ...choice(['log', 'linear']), history: 'none' },
  part: { ...choice(['', 'runs', 'restarts', 'landscape']), rewinds: true },
  chart: { ...choice(['', ...runCharts, ...restartCharts]), resetBy: ['part'], history: 'none' },
  apart: { ...flag, resetBy: ['part'], history: 'none' },
};

export function comparePartOf({
  part,
  r,
}: CompareParams & { r: number }): Exclude<CompareParams['part'], ''> {
  return part || (r > 1 ? 'restarts' : 'runs');
}
