/** A ref for what unfolds in a row of a list: it scrolls the whole row into view. */
export const bringIntoView = (box: HTMLElement | null): void =>
  box?.parentElement?.scrollIntoView({ block: 'nearest' });
