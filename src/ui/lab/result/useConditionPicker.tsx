import {
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Conditions } from '../../../core/conditions';
import type { Item } from '../../../core/matrix';
import type { Table } from '../../../core/table';
import { addCondition } from '../../../state/features/lab/conditions';
import { ItemName } from '../../controls/ItemName';
import { bringIntoView } from './bringIntoView';

/** What is being asked about an item: which condition, or which other item it is to be before or after. */
type Question = 'which' | 'before' | 'after';

interface Picking {
  /** The one item that Tab stops at. The arrows reach the others. */
  readonly active?: Item;
  readonly asked?: { readonly item: Item; readonly question: Question };
  readonly refusal?: string;
}

interface Picker {
  /** For the element around the list. */
  readonly box: ComponentProps<'div'>;
  /** A question or a refusal, to stand above the list. */
  readonly prompt?: ReactNode;
  readonly nameOf: (item: Item) => ReactNode;
  readonly choicesOf: (item: Item) => ReactNode;
}

/** Lets conditions be set on a list of items: press one, choose a condition, and for a pair press the other. */
export function useConditionPicker(table: Table, items: readonly Item[]): Picker {
  const [{ active, asked, refusal }, put] = useState<Picking>({});
  const ref = useRef<HTMLDivElement>(null);
  const names = (): HTMLElement[] => [...(ref.current?.querySelectorAll<HTMLElement>('.ranked-name') ?? [])];
  const nameAt = (item?: Item): HTMLElement | undefined => names()[items.indexOf(item ?? -1)];

  // Rows belong to positions, so the focus has to follow its item when the order changes.
  useLayoutEffect(() => {
    const all = names();
    const stop = nameAt(active) ?? all[0];
    for (const name of all) name.tabIndex = name === stop ? 0 : -1;
    if (all.some((name) => name === document.activeElement)) stop.focus();
  });

  function settle(item: Item, next: Picking = {}): void {
    nameAt(item)?.focus();
    put({ active: item, ...next });
  }
  const add = (item: Item, condition: Conditions): void => settle(item, { refusal: addCondition(condition) });
  const cancel = (): void => settle(asked?.item ?? active ?? items[0]);

  function press(item: Item): void {
    if (asked?.item === item) settle(item);
    else if (!asked || asked.question === 'which') settle(item, { asked: { item, question: 'which' } });
    else add(asked.item, { before: [asked.question === 'before' ? [asked.item, item] : [item, asked.item]] });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const at = names().findIndex((name) => name === event.target);
    const last = names().length - 1;
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: last }[event.key];
    if (event.key === 'Escape' && (asked ?? refusal)) cancel();
    else if (at >= 0 && to !== undefined) put({ active: items[Math.max(0, Math.min(last, to))], asked });
    else return;
    event.preventDefault();
  }

  const pairing = asked && asked.question !== 'which' ? asked : undefined;
  const prompt = (refusal ?? pairing) && (
    <div className="list-head prompt">
      {pairing ? (
        <p role="status">
          <strong>
            {table.labels[pairing.item]} {pairing.question}…
          </strong>{' '}
          Choose the other.
        </p>
      ) : (
        <p role="alert">{refusal}</p>
      )}
      <button type="button" className="button quiet" onClick={cancel}>
        {pairing ? 'Cancel' : 'Close'}
      </button>
    </div>
  );

  const nameOf = (item: Item): ReactNode => (
    <button
      type="button"
      className={`ranked-name ${asked?.item === item ? 'picked' : ''}`}
      aria-expanded={pairing ? undefined : asked?.item === item}
      tabIndex={-1}
      onClick={() => press(item)}
    >
      <ItemName labels={table.labels} item={item} />
    </button>
  );

  function choicesOf(item: Item): ReactNode {
    if (asked?.item !== item || pairing) return null;
    const choices = {
      First: () => add(item, { top: item }),
      Last: () => add(item, { bottom: item }),
      'Before…': () => settle(item, { asked: { item, question: 'before' } }),
      'After…': () => settle(item, { asked: { item, question: 'after' } }),
    };
    return (
      <span
        className="choices"
        role="group"
        aria-label={`A condition on ${table.labels[item]}`}
        ref={bringIntoView}
      >
        {Object.entries(choices).map(([text, run]) => (
          <button key={text} type="button" className="button" onClick={run}>
            {text}
          </button>
        ))}
      </span>
    );
  }

  return { box: { ref, onKeyDown }, prompt, nameOf, choicesOf };
}
