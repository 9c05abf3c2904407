import type { Economy, SectorNode } from '../../core/economy';
import { decimalText, type Table } from '../../core/table';
import { notesOf, type Draft } from './draft';

/** A finished table as a draft again, so that it can be transposed or lose items like any other. */
export function tableDraft({ matrix: { n, flows }, decimals, ...about }: Table): Draft {
  return {
    ...about,
    notes: notesOf(),
    options: {},
    entries: (add) =>
      flows.forEach((flow, cell) => add(Math.floor(cell / n), cell % n, decimalText(flow, decimals))),
  };
}

export function economyDraft({ title, root, matrix }: Economy): Draft {
  const labels: string[] = [];
  function name(node: SectorNode): void {
    if ('basic' in node) labels[node.basic] = node.name;
    else [node.left, node.right].forEach(name);
  }
  name(root);
  const notes = notesOf({ leftOut: ['The row and column of adjustments, and the row of value added.'] });
  return { ...tableDraft({ title, subject: 'economy', labels, matrix, decimals: 0 }), notes };
}
