import type { Item } from '../../core/matrix';
import { MAX_ITEMS } from '../../core/table';
import { refuseItems } from '../limits';
import { grouped } from '../text/phrases';

/** Numbers labels in order of first appearance, and refuses the first one past the limit. */
export class ItemIndex {
  readonly labels: string[] = [];
  private readonly items = new Map<string, Item>();

  itemOf(label: string, row: number): Item {
    const known = this.items.get(label);
    if (known !== undefined) return known;
    if (this.labels.length === MAX_ITEMS) refuseItems(`Row ${row} brings item ${grouped(MAX_ITEMS + 1)}`);
    this.items.set(label, this.labels.length);
    return this.labels.push(label) - 1;
  }
}
