import type { ReactNode } from 'react';
import { fateAt, pathTo, type Fate } from '../../core/branchTree';
import type { Table } from '../../core/table';
import { amount, count, grouped } from '../../core/words';
import { chosenNodeOf } from '../../state/features/lab/proof';
import type { ShownTree } from '../../state/features/lab/proofTrees';
import { setParams } from '../../state/store/navigation';
import { useAppState } from '../hooks';
import { TreeChart } from './TreeChart';

const fates: Record<Fate | 'open', string> = {
  open: 'and it is still open',
  split: 'so it was split',
  bound: 'so nothing in it beats the best order',
  order: 'which an order reached',
  cycle: 'but the flows that a better order needs form a cycle',
  subsets: 'and subsets took over',
  abandoned: 'and the solver could go no further',
};

const choose = (node: number): void => setParams({ node });

/** The proof's branches, and what the chosen one decided. */
export function ProofTree({ table, tree }: { table: Table; tree: ShownTree }): ReactNode {
  const chosen = useAppState(chosenNodeOf);
  const node = tree.nodes[chosen];
  const earlier = pathTo(tree.nodes, chosen).length - 2;
  return (
    <>
      <TreeChart {...{ table, tree, chosen }} onChoose={choose} />
      <p className="small round-facts" aria-live={chosen > 0 ? 'polite' : 'off'} data-testid="branch">
        <strong>{node.pair?.map((item) => table.labels[item]).join(' before ') ?? 'All orders'}</strong>
        {earlier > 0 && `, after ${count(earlier, 'other choice')}`}: bound {amount(table, node.bound)}
        {(node.roundedUp ?? 0) > 0.05 && ' (rounded up)'}, {fates[fateAt(node, tree.step)]}.{' '}
        <span className="muted">
          {!node.pair && tree.among > 1 && `This is the largest tree of ${count(tree.among, 'component')}. `}
          {tree.partial && `Only the first ${grouped(tree.nodes.length)} branches are kept. `}
          {!node.pair && 'Choose a branch to see its pair.'}
        </span>
      </p>
    </>
  );
}
