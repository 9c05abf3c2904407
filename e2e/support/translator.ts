import type { Page } from '@playwright/test';

/**
 * Imitates browsers that translate a page, each in turn: text is wrapped, merged, rewritten in place or
 * reordered, and inline elements give way to copies. The words stay English, so tests can still find things.
 * `translate()` makes a pass at once, and `given` collects each text that was translated.
 */
export function startTranslator() {
  const done = new WeakMap();
  const font = (text) => Object.assign(document.createElement('font'), { textContent: text });
  const joined = (run) => run.map(({ data }) => data).join('');
  const ways = [
    (run) => run.forEach((node) => node.replaceWith(font(node.data))),
    (run) => {
      const parent = run[0].parentNode;
      parent.insertBefore(font(joined(run)), run[0]);
      run.forEach((node) => parent.removeChild(node));
    },
    ([first, ...rest]) => {
      done.set(first, (first.data = joined([first, ...rest])));
      rest.forEach((node) => node.remove());
    },
    (run) => {
      const parent = run[0].parentNode;
      ways[0](run);
      if (!parent.matches('.narration')) return;
      for (const inline of parent.querySelectorAll(':scope > strong'))
        inline.replaceWith(inline.cloneNode(true));
      parent.append(parent.firstChild);
    },
  ];

  let turn = 0;
  window.given = new Set();
  window.translate = () => {
    for (const parent of document.querySelectorAll(
      'body :not(svg *, font, script, noscript, code, option, textarea)',
    )) {
      const runs = [[]];
      for (const node of parent.translate ? parent.childNodes : [])
        if (node instanceof Text) runs.at(-1).push(node);
        else runs.push([]);
      for (const run of runs) {
        if (!run.some((node) => node.data.trim() && done.get(node) !== node.data)) continue;
        window.given.add(joined(run));
        ways[turn++ % ways.length](run);
      }
    }
  };
  // The first pass comes upon a page that has had no warning.
  window.translate();
  window.given.clear();
  setInterval(window.translate, 40);
}

/** The elements whose text on the screen is not what React last wrote there, in whatever order. */
export const staleTexts = (page: Page) =>
  page.evaluate(() => {
    const letters = (text) => [...text].sort().join('');
    const stale = [];
    function textOf({ type, memoizedProps: props, child, stateNode }) {
      if (stateNode instanceof Text) return props;
      const lone = typeof type === 'string' && ['string', 'number'].includes(typeof props.children);
      let text = lone ? String(props.children) : '';
      for (let fiber = child; fiber; fiber = fiber.sibling) text += textOf(fiber);
      // Charts and fields hold text that is not React's.
      const plain =
        stateNode instanceof HTMLElement &&
        !stateNode.querySelector('svg :is(text, title), textarea, .cm-editor');
      if (text && plain && stateNode.isConnected && letters(stateNode.textContent) !== letters(text))
        stale.push(`"${stateNode.textContent}" should be "${text}"`);
      return text;
    }
    const [, root] = Object.entries(document.getElementById('root')).find(([key]) =>
      key.startsWith('__reactContainer'),
    );
    return textOf(root.stateNode.current) ? stale : ['The page is blank.'];
  });
