import { useCallback, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import {
  drawBestSoFar,
  drawDistributions,
  drawWinners,
  type RestartData,
} from '../../charts/restarts/charts';
import type { StepMethodId } from '../../core/methods';
import type { Repetitions } from '../../state/playback/repetitions';
import { Chart, type Draw } from '../picture/Chart';
import { seriesOf } from './series';

const charts = {
  best: { draw: drawBestSoFar, label: 'Where each repetition ends, and the best so far' },
  spread: { draw: drawDistributions, label: 'The distribution of each method’s results' },
  wins: { draw: drawWinners, label: 'One method against the other, a dot for each start' },
};

interface Props {
  readonly chart: keyof typeof charts;
  readonly repetitions: Repetitions;
  /** Those of the repetitions, unless they are given. `wins` needs two. */
  readonly methods?: readonly StepMethodId[];
  /** Excess is measured from it, and else from the best result. */
  readonly optimum?: number;
  /** The other method fades. */
  readonly lit?: StepMethodId;
  /** Later repetitions are hidden. */
  readonly until?: number;
  readonly mark?: RestartData['mark'];
  /** `repetition` counts from 1. Without a method, both runs are meant. */
  readonly onPick?: (repetition: number, method?: StepMethodId) => void;
}

export function RestartChart(props: Props): ReactNode {
  const { chart, repetitions, optimum, lit, until, mark, onPick } = props;
  const methods = useShallow((all: Props) => all.methods ?? all.repetitions.methods)(props);
  const draw = useCallback<Draw>(
    (svg, size) => {
      const { table, scores, finished } = repetitions;
      if (finished === 0) return svg.replaceChildren();
      charts[chart].draw(svg, size, {
        table,
        results: methods.map((method) => ({ ...seriesOf(method, lit), scores: scores[method] })),
        optimum,
        until,
        mark,
        onPick: (repetition, side) => onPick?.(repetition, side === undefined ? undefined : methods[side]),
      });
    },
    [chart, repetitions, methods, optimum, lit, until, mark, onPick],
  );
  return <Chart label={charts[chart].label} draw={draw} />;
}
