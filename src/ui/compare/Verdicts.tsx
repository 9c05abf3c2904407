// The one sentence of each part of Compare.
import type { ReactNode } from 'react';
import { landscapeCaption } from '../../charts/landscape/chart';
import { stepMethods } from '../../core/methods';
import { capitalised, count, grouped } from '../../core/words';
import { comparisonOf, ruleHoldUp } from '../../state/features/compare/comparison';
import { landscapesOf } from '../../state/features/compare/landscapes';
import { repetitionsOf } from '../../state/playback/repetitions';
import { shownRuns } from '../../state/playback/runs';
import { shownStep, timelineOf } from '../../state/playback/timeline';
import type { State } from '../../state/store/store';
import { useAppState } from '../hooks';

/** What each method does and, once both have been played to their ends, which has won. */
function verdictOf(state: State): string {
  const [first, second] = shownRuns(state);
  const { complete, length } = timelineOf(state);
  if (complete && shownStep(state) === length) return comparisonOf(first, second);
  const ways = state.params.pair.map(
    (method) => `${stepMethods[method].name} makes ${stepMethods[method].picks}`,
  );
  return ruleHoldUp(state) ?? `${capitalised(ways.join('; '))}.`;
}

export function RunsVerdict(): ReactNode {
  return <p data-testid="verdict">{useAppState(verdictOf)}</p>;
}

export function RestartsVerdict(): ReactNode {
  const repetitions = useAppState(repetitionsOf);
  const pair = useAppState(({ params }) => params.pair);
  if (!repetitions) return <p />;
  const [first, second] = pair.map((method) => repetitions.scores[method]);
  const [won, lost, tied] = [1, -1, 0].map(
    (sign) => first.filter((score, i) => Math.sign(second[i] - score) === sign).length,
  );
  const wins = (side: number, starts: number): ReactNode => (
    <strong className={pair[side]}>
      {stepMethods[pair[side]].name} won {grouped(starts)}
    </strong>
  );
  return (
    <p data-testid="restart-verdict">
      From {count(won + lost + tied, 'start')}, {wins(0, won)}, {wins(1, lost)}, and {grouped(tied)} tied.
    </p>
  );
}

export function LandscapeVerdict(): ReactNode {
  const landscapes = useAppState(landscapesOf);
  return <p>{landscapes && landscapeCaption(landscapes)}</p>;
}
