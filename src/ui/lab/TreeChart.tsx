import './tree.css';
import { useCallback, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { drawTree, type TreeChartData } from '../../charts/lab/treeChart';
import { nodeByArrow } from '../../charts/lab/treeLayout';
import { Chart, type Draw } from '../picture/Chart';

const LABEL = 'The tree of branches. Height is the bound, and the best score is a line.';

/** A tree of branches. It fills its box, and is drawn again whenever a prop changes. */
export function TreeChart({ table, tree, label, chosen, onChoose }: TreeChartData): ReactNode {
  const clicked = useRef(false);
  const draw = useCallback<Draw>(
    (svg, size) => drawTree(svg, size, { table, tree, label, chosen, onChoose }),
    [table, tree, label, chosen, onChoose],
  );
  const chart = <Chart label={LABEL} draw={draw} />;
  if (!onChoose) return chart;

  function onKeyDown(event: KeyboardEvent): void {
    const from = chosen !== undefined && tree.nodes[chosen]?.opened <= tree.step ? chosen : 0;
    const next = nodeByArrow(tree, from, event.key);
    // After a click the arrows go on turning rounds and slides, as they do everywhere.
    if (clicked.current || next === undefined) return;
    event.preventDefault();
    onChoose?.(next);
  }
  return (
    <div
      className="stack tree-box"
      role="application"
      aria-label="Branches. The up arrow goes to a child, down to the parent, and left and right to a sibling."
      tabIndex={0}
      onPointerDown={() => (clicked.current = true)}
      onBlur={() => (clicked.current = false)}
      onKeyDown={onKeyDown}
    >
      {chart}
    </div>
  );
}
