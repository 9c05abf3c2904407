import { isPermutation } from '../../../core/order';
import { correction } from '../../link/codec';
import { dismissNotice, notify } from '../../store/notices';
import type { Feature } from '../../store/feature';
import { react, untilReset, type State } from '../../store/store';
import { bestSearchJob } from './bestSearch';
import { knotsOf } from './blocks';
import { tidyingJob } from './bracket';
import { isLabBusy, labCommands, stopLab } from './commands';
import { conditionsJob, linkedConditionsOf } from './conditions';
import { fenceJob, isFence } from './fence';
import { mergingJob } from './merging';
import { labPartOf } from './place';
import { isClosed, proofJob, proofOf, shownTreeOf } from './proof';
import { raceJob } from './race';
import { listedCountOf, tiedOrdersJob } from './tiedOrders';

/** What the link says that does not fit its table. */
function misfitsOf(state: State): string {
  if (!state.table || !labPartOf(state)) return '';
  const { n } = state.table.matrix;
  const { base, first, cuts, round, node, list, tie, flow } = state.params;
  const last = proofOf(state)?.rounds.at(-1);
  const listed = listedCountOf(state);
  const { fault } = linkedConditionsOf(state);
  return [
    fault && `${fault} So the link’s conditions are left out.`,
    base.length > 0 &&
      !isPermutation(base, n) &&
      correction('base', base.join('.'), `does not list each of 0 to ${n - 1} once`, 'the start is used'),
    first.some((item) => item >= n) &&
      correction('first', first.join('.'), `has numbers above ${n - 1}`, 'those are left out'),
    cuts && !isFence(state) && correction('cuts', cuts, 'is only for the 3-fence', 'it is left out'),
    last?.ending &&
      round > last.round &&
      round < Infinity &&
      correction('round', String(round), 'is past the proof’s end', 'the last round is shown'),
    last?.ending &&
      node >= (shownTreeOf(state)?.nodes.length ?? 1) &&
      correction('node', String(node), 'is not a branch of the proof', 'none is chosen'),
    list === 'cycles' &&
      !knotsOf(state.table)?.onCycles &&
      correction('list', list, 'finds no blocks with cycles to set apart', 'the whole order is listed'),
    listed > 0 &&
      tie > listed &&
      correction('tie', String(tie), 'is past the last best order', 'that one is shown'),
    flow.length > 0 &&
      (flow.length !== 2 || flow.some((item) => item >= n)) &&
      correction('flow', flow.join('.'), `is not two numbers from 0 to ${n - 1}`, 'it is left out'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Most proofs are over by then, and need not disturb the page. */
const QUIET_MS = 6000;

function start(): void {
  for (const job of [
    proofJob,
    fenceJob,
    bestSearchJob,
    conditionsJob,
    tidyingJob,
    tiedOrdersJob,
    raceJob,
    mergingJob,
  ])
    job.start();

  react(
    (state) => [state.table, state.params, proofOf(state)?.status, listedCountOf(state)],
    (state) => {
      const text = misfitsOf(state);
      if (text) notify({ id: 'lab-link', tone: 'info', text });
      else dismissNotice('lab-link');
    },
  );

  // No search can beat a proof.
  const closed = (state: State): boolean => isClosed(proofOf(state)?.rounds.at(-1));
  react(
    (state) => [closed(state), bestSearchJob.of(state)?.status],
    (state) => closed(state) && bestSearchJob.stop(),
  );

  // Work that goes on behind another view can be stopped from there.
  let timer: ReturnType<typeof setTimeout> | undefined;
  untilReset(() => clearTimeout(timer));
  const isBehind = (state: State): boolean => isLabBusy(state) && !labPartOf(state);
  react(
    (state) => [isBehind(state)],
    (state) => {
      clearTimeout(timer);
      dismissNotice('lab-busy');
      const text = 'The Lab is still at work on this table.';
      const actions = [{ label: 'Stop the Lab', run: stopLab }];
      if (isBehind(state))
        timer = setTimeout(() => notify({ id: 'lab-busy', tone: 'info', text, actions }), QUIET_MS);
    },
  );
}

export const feature: Feature = { start, commands: labCommands };
