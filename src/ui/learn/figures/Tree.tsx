import { useCallback, useMemo, type ReactNode } from 'react';
import type { Scene } from '../../../charts/picture/scene';
import { boundCells, MOST_IN_TREE, orderFrom, sumOfCells, treeAt } from '../../../core/smallTree';
import type { Table } from '../../../core/table';
import { countItems, grouped } from '../../../core/words';
import type { FigureOf } from '../../../state/app/lessons/lesson';
import { chosenBranch, pointing } from '../../../state/app/lessons/slide';
import { shownTree } from '../../../state/app/lessons/tree';
import type { State } from '../../../state/store/store';
import { useAppState } from '../../hooks';
import { TreeChart } from '../../lab/TreeChart';
import { Heatmap } from '../../picture/Heatmap';
import { stillScene } from '../../picture/scenes';

/** Longer names would take the room of the cells, and cover the branches. */
const LONGEST_NAME = 10;
const hasShortNames = ({ labels }: Table): boolean => labels.every(({ length }) => length <= LONGEST_NAME);

/** A branch leaves the last two items unplaced. */
const PLACES = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

/** The matrix in an order of the chosen branch, with the cells of its bound lit. */
function branchScene(state: State): Scene | undefined {
  const { table } = state;
  const shown = shownTree(state);
  if (!table || !shown) return undefined;
  const { placed } = shown.tree.nodes[chosenBranch(state)];
  const scene = stillScene(state, orderFrom(table.matrix, placed));
  const flows = Object.values(boundCells(table.matrix, placed)).flat();
  // Before the first split the reader needs every cell.
  const light = shown.step > 0 ? { flows } : undefined;
  return scene && { ...scene, bare: !hasShortNames(table), light };
}

function BranchMatrix({ table, placed }: { table: Table; placed: readonly number[] }): ReactNode {
  const { matrix, decimals, labels } = table;
  const [into, rest] = Object.values(boundCells(matrix, placed)).map((cells) => sumOfCells(matrix, cells));
  const terms = placed.length === 0 ? '' : `${grouped(into, decimals)} + ${grouped(rest, decimals)} = `;
  return (
    <div className="stack branch-matrix">
      <p className="slide-side-head">
        <span className="clipped">
          {placed.length === 0
            ? 'All orders'
            : `${labels[placed[placed.length - 1]]} ${PLACES[placed.length - 1]}`}
        </span>
        <span data-testid="branch-bound" data-value={into + rest}>
          {terms}
          {grouped(into + rest, decimals)}
        </span>
      </p>
      <Heatmap scene={branchScene} label="The matrix, with the cells of the branch’s bound lit" glides />
    </div>
  );
}

export function Tree({ matrix = false, table }: FigureOf<'tree'> & { table: Table }): ReactNode {
  const { tree, step = 0 } = useAppState(shownTree) ?? {};
  const chosen = useAppState(chosenBranch);
  const grown = useMemo(() => tree && treeAt(tree, step), [tree, step]);
  const label = useCallback(
    (node: number): string => {
      if (!tree || !matrix) return '';
      const { placed, bound } = tree.nodes[node];
      const name = hasShortNames(table) ? table.labels[placed.at(-1) ?? -1] : undefined;
      return `${name ?? ''} ${grouped(bound, table.decimals)}`.trim();
    },
    [tree, table, matrix],
  );
  const onChoose = useCallback(
    (node: number) => tree && pointing.set({ picked: { tree, step, node }, clicked: undefined }),
    [tree, step],
  );
  if (!tree || !grown)
    return (
      <p className="muted slide-empty">
        “{table.title}” has {countItems(table, table.matrix.n)}. Choose a table of up to {MOST_IN_TREE}.
      </p>
    );
  return (
    <div className="slide-sides tree">
      {matrix && <BranchMatrix table={table} placed={tree.nodes[chosen].placed} />}
      <div className="stack">
        <TreeChart table={table} tree={grown} {...(matrix && { label, chosen, onChoose })} />
      </div>
    </div>
  );
}
