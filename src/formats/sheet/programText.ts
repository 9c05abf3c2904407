const withoutAttributes = (text: string): string =>
  text.replace(/ \{[^{\n]*\}$/gm, (attributes) => /'weight':( [^,}]+)/.exec(attributes)?.[1] ?? '');

/** Turns what programs print into plain rows: a matrix in brackets, and NetworkX's attributes after an edge. */
export function asPlainRows(text: string): string {
  // R heads its columns [,1] and its rows [1,].
  if (/^\s*\[,1\]/.test(text)) return text.replace(/\[(,\d+|\d+,)\]/g, '');
  if (/^\s*[[{]/.test(text) && !/[^-+\d\s,.;eE[\]{}]/.test(text)) {
    const nested = /^\s*[[{]\s*[[{]/.test(text);
    const rows = (nested ? text.replaceAll('\n', ' ') : text).replace(/[\]}][\s,]*[[{]|;/g, '\n');
    return rows.replace(/[[\]{},]/g, ' ');
  }
  // NetworkX writes a tuple as a name, spaces and all.
  if (/^\([^()\n]+\) \([^()\n]+\)( |$)/m.test(text.slice(0, 1024)))
    return withoutAttributes(text).replace(/(?<=\)) /g, '\t');
  if (!/^\S+ \S+ \{('.*)?\}$/m.test(text.slice(0, 1024))) return text;
  return withoutAttributes(text);
}
