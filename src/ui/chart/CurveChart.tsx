import { useCallback, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Mark } from '../../charts/curves';
import type { Size } from '../../charts/picture/layout';
import type { StepAxis } from '../../charts/plot';
import type { ScoreChartData } from '../../charts/scoreChart';
import type { StepMethodId } from '../../core/methods';
import type { Run } from '../../state/playback/runs';
import { playheadOf } from '../../state/playback/timeline';
import { react, type State } from '../../state/store/store';
import { Chart, type Draw } from '../picture/Chart';
import { seriesOf } from './series';

interface Props extends Pick<ScoreChartData, 'bound' | 'optimum' | 'onSeek'> {
  /** drawScoreChart or drawGainChart. */
  readonly chart: (svg: SVGSVGElement, size: Size, data: ScoreChartData) => Mark;
  readonly label: string;
  readonly runs: readonly Pick<Run, 'table' | 'method' | 'trace'>[];
  readonly axis?: StepAxis;
  /** The other method's curve fades. */
  readonly lit?: StepMethodId;
  /** A method's curve is hidden beyond this step. */
  readonly until?: Partial<Record<StepMethodId, number>>;
  /** Whether the markers follow the cursor. Otherwise they stand at the ends of the curves. */
  readonly follows?: boolean;
}

/** The runs of one table by step, each in its method's colour. */
export function CurveChart(props: Props): ReactNode {
  const { chart, label, axis = 'log', lit, follows = true, bound, optimum, onSeek } = props;
  // A list that is built anew with the same contents draws nothing anew.
  const runs = useShallow((all: Props) => all.runs)(props);
  const until = useShallow((all: Props) => all.until)(props);
  const draw = useCallback<Draw>(
    (svg, size) => {
      if (runs.length === 0) return svg.replaceChildren();
      const curves = runs.map(({ method, trace }) => ({
        ...seriesOf(method, lit),
        trace,
        until: until?.[method],
      }));
      const mark = chart(svg, size, {
        table: runs[0].table,
        curves,
        bound,
        optimum,
        axis,
        titled: true,
        onSeek,
      });
      const stepsOf = (state: State): number[] =>
        runs.map(({ method }) => (follows ? (playheadOf(state, method)?.move ?? 0) : Infinity));
      return react(stepsOf, (state) => mark(stepsOf(state)));
    },
    [chart, runs, axis, lit, until, follows, bound, optimum, onSeek],
  );
  return <Chart label={label} draw={draw} />;
}
