import { conditionsFault, type Conditions } from '../core/conditions';
import { InputError } from '../core/inputError';
import type { Item } from '../core/matrix';
import type { ItemName, SolveOptions } from './econ-order';

function itemOf(labels: readonly string[], name: ItemName): Item {
  if (typeof name === 'number') {
    if (name in labels) return name;
    throw new InputError(`There is no item ${name}: indices run from 0 to ${labels.length - 1}.`);
  }
  const named = [...labels.keys()].filter((item) => labels[item] === name);
  if (named.length > 1)
    throw new InputError(
      `The label “${name}” is repeated in the table. Say which is meant: ${named.map((item) => `#${item + 1}`).join(' or ')}.`,
    );
  const item = named[0] ?? Number(/^#(\d+)$/.exec(name)?.[1]) - 1;
  if (item in labels) return item;
  const like = name && labels.find((label) => label.toLowerCase().includes(name.toLowerCase()));
  throw new InputError(
    `There is no item “${name}”. Give a label, such as “${like || labels[0]}”, or a place from #1 to #${labels.length}.`,
  );
}

/** The items of 'A > B > C'. A label may hold a > itself, so the longest stretch that is a label counts as one. */
function namesIn(labels: readonly string[], chain: string): string[] {
  const pieces = chain.split('>');
  const names: string[] = [];
  while (pieces.length > 0) {
    const stretch = (last: number): string =>
      pieces
        .slice(0, last + 1)
        .join('>')
        .trim();
    const last = Math.max(
      0,
      pieces.findLastIndex((_, index) => labels.includes(stretch(index))),
    );
    names.push(stretch(last));
    pieces.splice(0, last + 1);
  }
  return names;
}

/** Conditions as people write them, by labels or places. Any that no order could meet are refused. */
export function conditionsNamed(
  labels: readonly string[],
  { top, bottom, before = [] }: Pick<SolveOptions, 'top' | 'bottom' | 'before'>,
): Conditions {
  const pairs = (typeof before === 'string' ? [before] : before).flatMap((chain) => {
    const names = typeof chain === 'string' ? namesIn(labels, chain) : chain;
    if (names.length < 2)
      throw new InputError(`“${names.join()}” alone is no condition. Name two items or more, as in “A > B”.`);
    const items = names.map((name) => itemOf(labels, name));
    return items.slice(1).map((item, step) => [items[step], item] as const);
  });
  const [first, last] = [top, bottom].map((name) => (name === undefined ? undefined : itemOf(labels, name)));
  const conditions = { top: first, bottom: last, before: pairs };
  const fault = conditionsFault(labels, conditions);
  if (fault) throw new InputError(fault);
  return conditions;
}
