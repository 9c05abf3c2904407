// A browser that translates the page replaces, merges and reorders the text nodes that React still holds. React
// then throws, or writes to a node that nobody sees. So we remember how React left each element that has text,
// and put that back before it writes there again. The translator sees a new sentence, and translates it whole.
import type { Table } from '../../core/table';
import { lastOf } from '../../state/store/memo';
import { store } from '../../state/store/store';
import { currentExample } from '../../state/store/tables';
import { verbatimPattern } from './verbatim';

/** The children of an element, the parent of each, and the text of each text node, as React left them. */
const childrenOf = new WeakMap<Node, readonly ChildNode[]>();
const parentOf = new WeakMap<Node, Node>();
const textOf = new WeakMap<Node, string>();

/** Until a translator shows itself, the page's markup is exactly React's. */
let translated = false;
/** A translator that is a script in the page calls the same methods as React. It is at work until its task ends. */
let translatorAtWork = false;

const isReacts = (node: Node): boolean => Object.keys(node).some((key) => key.startsWith('__reactFiber'));

const patternOf = lastOf((table: Table | undefined, isOwn: boolean) =>
  verbatimPattern(table ? [...table.labels, ...(isOwn ? [table.title] : [])] : []),
);

function partsOf(text: string): string[] {
  const state = store.getState();
  return text.split(patternOf(state.table, !currentExample(state)));
}

const isVerbatim = (parts: string[]): boolean => parts.length === 3 && !parts[0] && !parts[2];

/** The tag is one that no style sheet knows. */
function wrapped(translate: boolean, ...content: (Node | string)[]): HTMLElement {
  const wrapper = document.createElement('text-part');
  if (!translate) wrapper.translate = false;
  wrapper.append(...content);
  return wrapper;
}

/** Marks the numbers and labels in an element's own text as not to be translated. */
function shield(parent: Node): void {
  if (!(parent instanceof HTMLElement) || !parent.translate || parent.matches('option, textarea')) return;
  for (const child of childrenOf.get(parent) ?? []) {
    const parts = partsOf(textOf.get(child) ?? '');
    if (parts.length === 1) continue;
    // One wrapper takes the node's place, so that a flex box gains no item.
    const wrapper = wrapped(!isVerbatim(parts));
    child.replaceWith(wrapper);
    if (isVerbatim(parts)) wrapper.append(child);
    else wrapper.append(...parts.flatMap((part, i) => (i % 2 ? wrapped(false, part) : part || [])));
  }
}

/** Puts an element's children back, and moves no more of them than it must: one may have the focus. */
function restore(parent: Node): void {
  const children = childrenOf.get(parent);
  if (!children || !(parent instanceof Element)) return;
  for (const node of [...parent.childNodes]) if (!children.includes(node)) node.remove();
  children.forEach((child, i) => {
    const text = textOf.get(child);
    if (child instanceof Text && text !== undefined && child.data !== text) child.data = text;
    if (parent.childNodes[i] === child) return;
    if (i === 0) parent.prepend(child);
    else children[i - 1].after(child);
  });
}

function remember(parent: Node): void {
  const children = [...parent.childNodes];
  for (const child of children) {
    parentOf.set(child, parent);
    if (child instanceof Text) textOf.set(child, child.data);
  }
  if (children.some((child) => child instanceof Text)) childrenOf.set(parent, children);
  else childrenOf.delete(parent);
  if (translated) shield(parent);
}

function renew(parent: Node): void {
  restore(parent);
  shield(parent);
}

/** Lets React write to an element as it left it. */
function writing<Result>(parent: Node, write: () => Result): Result {
  // A translator may show a copy of an inline element, in place of the one that React writes to.
  for (let node: Node | null = parent; translated && node && !node.isConnected; node = node.parentNode) {
    const home = parentOf.get(node);
    if (home && !node.parentNode) renew(home);
  }
  restore(parent);
  const result = write();
  remember(parent);
  return result;
}

function guardChildren(method: 'appendChild' | 'insertBefore' | 'removeChild'): void {
  const native = Node.prototype[method];
  Node.prototype[method] = function <Child extends Node>(
    this: Node,
    child: Child,
    next?: Node | null,
  ): Child {
    const write = (): Child => Reflect.apply(native, this, [child, next]);
    if (translatorAtWork || !(childrenOf.has(this) || child instanceof Text)) return write();
    if (isReacts(child)) return writing(this, write);
    if (childrenOf.has(this)) {
      translatorAtWork = true;
      queueMicrotask(() => (translatorAtWork = false));
    }
    return write();
  };
}

function guardText(property: 'nodeValue' | 'textContent'): void {
  const native = Object.getOwnPropertyDescriptor(Node.prototype, property);
  function set(this: Node, text: string): void {
    const write = (): void => native?.set?.call(this, text);
    if (!(this instanceof Text)) return isReacts(this) ? writing(this, write) : write();
    const home = parentOf.get(this);
    const holder = this.isConnected ? this.parentElement : null;
    if (home && holder?.localName === 'text-part' && isVerbatim(partsOf(text))) {
      // A number that counts on leaves the translated words around it alone.
      write();
      textOf.set(this, text);
    } else if (home) writing(home, write);
    else {
      // React takes any lone text node in an element for its own, a translator's too.
      write();
      if (holder && childrenOf.has(holder) && holder.childNodes.length === 1) remember(holder);
    }
  }
  Object.defineProperty(Node.prototype, property, { ...native, set });
}

/** Browsers change the page's language, or mark what they have translated, or wrap it in `font`. */
function awaitTranslator(): void {
  const observer = new MutationObserver((records) => {
    const isSign = ({ type, addedNodes }: MutationRecord): boolean =>
      type === 'attributes' || [...addedNodes].some(({ nodeName }) => nodeName === 'FONT');
    if (!records.some(isSign)) return;
    observer.disconnect();
    translated = true;
    (function visit(parent: Node): void {
      const children = childrenOf.get(parent) ?? [...parent.childNodes];
      if (children.some((child) => partsOf(textOf.get(child) ?? '').length > 1)) renew(parent);
      children.forEach(visit);
    })(document.body);
  });
  const attributeFilter = ['lang', '_msttexthash'];
  observer.observe(document.documentElement, { subtree: true, childList: true, attributeFilter });
}

/** Keeps the page working and its readouts current while it is translated. Call it before React draws. */
export function surviveTranslation(): void {
  (['appendChild', 'insertBefore', 'removeChild'] as const).forEach(guardChildren);
  (['nodeValue', 'textContent'] as const).forEach(guardText);
  awaitTranslator();
}
