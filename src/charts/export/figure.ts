import { scoreOf } from '../../core/order';
import type { Table } from '../../core/table';
import type { Scene } from '../picture/scene';

/** One picture of an exported figure, with what its caption says. */
export interface Panel {
  readonly scene: Scene;
  readonly score: number;
  readonly name: string;
  /** Where a run stands, such as "step 20 of 93". */
  readonly progress?: string;
}

/** Everything that an exported picture shows. */
export interface Figure {
  readonly table: Table;
  readonly credit?: string;
  readonly panels: readonly Panel[];
}

/** A picture that is no step of a run, at rest. */
export function stillPanel(scene: Scene, name: string): Panel {
  return {
    scene: { ...scene, slide: undefined, bare: false },
    score: scoreOf(scene.table.matrix, scene.order),
    name,
  };
}

/** Each panel's order in words. A picture may have room for only some of the names, or parts of them. */
export function ordersOf({ table, panels }: Figure): string {
  const listOf = ({ name, scene }: Panel): string[] => [
    `${name}:`,
    ...Array.from(scene.order, (item, position) => `${position + 1}. ${table.labels[item]}`),
  ];
  return panels.map((panel) => listOf(panel).join('\n')).join('\n\n');
}
