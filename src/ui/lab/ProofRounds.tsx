import { useCallback, type ReactNode } from 'react';
import { drawBounds, drawGap } from '../../charts/lab/proofCharts';
import { amount, count, grouped } from '../../core/words';
import {
  isClosed,
  proofOf,
  shownRound,
  shownTreeOf,
  showRound,
  type Proof,
} from '../../state/features/lab/proof';
import { componentsOf } from '../../state/features/lab/verdict';
import { setParams } from '../../state/store/navigation';
import { store } from '../../state/store/store';
import type { Round } from '../../workers/lab/proof';
import { labCommands } from '../../state/features/lab/commands';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { Chart, type Draw } from '../picture/Chart';
import { Figure } from '../run/Gauge';
import { Scrubber } from '../Scrubber';
import { ProofTree } from './ProofTree';

interface Shown {
  readonly proof: Proof;
  readonly shown: Round;
}

export function RoundChart({
  proof,
  shown,
  chart,
  label,
}: Shown & { chart: typeof drawGap; label: string }): ReactNode {
  const draw = useCallback<Draw>(
    (svg, size) => {
      function onSeek(at: number): void {
        // The tree must not take this chart's place in the middle of a drag.
        if (shownTreeOf(store.getState())) setParams({ tree: false });
        showRound(proof.rounds.findLastIndex(({ round }) => round <= at));
      }
      chart(svg, size, { ...proof, shown, onSeek });
    },
    [proof, shown, chart],
  );
  return <Chart label={label} draw={draw} />;
}

export function RoundScrubber(): ReactNode {
  const { rounds, shown } = useAppState((state) => ({
    rounds: proofOf(state)?.rounds,
    shown: shownRound(state),
  }));
  if (!rounds || !shown) return null;
  return (
    <Scrubber
      name="round"
      stops={rounds.map(({ round }) => round)}
      index={rounds.indexOf(shown)}
      onChange={showRound}
      previous={labCommands.previousRound}
      next={labCommands.nextRound}
    />
  );
}

function Method(): ReactNode {
  return (
    <ol className="lab-steps">
      <li>
        <strong>Relax.</strong> Let each pair choose its own way round, even by halves. The least score that
        this allows is a lower bound: no real order can beat it.
      </li>
      <li>
        <strong>Cut.</strong> Where the pairs put a before b before c before a, forbid that triangle and solve
        again. The bound climbs.
      </li>
      <li>
        <strong>Branch.</strong> If a gap is left, try an undecided pair both ways. Once the bound meets an
        order’s score, that order is proved best.
      </li>
    </ol>
  );
}

export function ProofRounds(): ReactNode {
  const proof = useAppState(proofOf);
  const shown = useAppState(shownRound);
  const { tree, wanted } = useAppState((state) => ({ tree: shownTreeOf(state), wanted: state.params.tree }));
  if (!proof || !shown) return <Method />;
  const { table, rounds } = proof;
  const last = rounds[rounds.length - 1];
  const components = <p className="muted small">{componentsOf(table, last)}</p>;
  if (last.round === 0 && isClosed(last)) return last.optimal && components;
  const begun = tree && tree.nodes[1].opened <= shown.round;
  const drawn = begun && wanted;
  const branched = shown.arguments.includes('branching');
  return (
    <>
      {tree && (
        <Segmented
          tabs
          label="Chart"
          value={drawn ? 'tree' : 'rounds'}
          options={[
            ['tree', 'Branches'],
            ['rounds', 'Bounds by round'],
          ]}
          onChange={(chart) => setParams({ tree: chart === 'tree', ...(!begun && { round: Infinity }) })}
        />
      )}
      {drawn ? (
        <ProofTree {...{ table, tree }} />
      ) : (
        <>
          <RoundChart
            {...{ proof, shown }}
            chart={drawBounds}
            label="The lower bound and the best order’s score, by round"
          />
          <div className="stack gap-chart">
            <h3 className="small">
              Gap by round <span className="muted">on a log scale</span>
            </h3>
            <RoundChart {...{ proof, shown }} chart={drawGap} label="The gap between them, by round" />
          </div>
        </>
      )}
      <RoundScrubber />
      <p className={`small ${drawn ? 'tree-facts' : 'round-facts'}`}>
        Bound <Figure id="round-bound" table={table} value={shown.lowerBound} />, gap{' '}
        {amount(table, shown.score - shown.lowerBound)}.{' '}
        {shown.arguments.includes('subsets')
          ? 'Subsets took over from the cuts'
          : `${count(shown.cutsActive, 'cut')} in use`}
        {branched &&
          `, ${count(shown.branchesOpen, 'branch', 'branches')} open and ${grouped(shown.branchesDone)} done`}
        . {!drawn && <span className="muted">{componentsOf(table, last)}</span>}
      </p>
    </>
  );
}
