// A line of a run's file, as CSV writers and the print statements of Python and R leave it.

export const DELIMITERS = [',', '\t', ';', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** Each match is a cell: in double quotes, in single quotes, or bare. */
const patterns = new Map(
  DELIMITERS.map((mark) => [
    mark,
    new RegExp(` *(?:"((?:[^"]|"")*)"|'([^']*)'|([^${mark}]*)) *?(?:${mark}|$)`, 'gy'),
  ]),
);

/** Empty cells at the end are left out. */
export function cellsOf(line: string, delimiter: Delimiter): string[] {
  const cells = /["']/.test(line)
    ? Array.from(
        line.matchAll(patterns.get(delimiter) as RegExp),
        ([, double, single, bare]) => double?.replaceAll('""', '"') ?? single ?? bare,
      )
    : line.split(delimiter === ' ' ? /\s+/ : delimiter);
  return cells.slice(0, cells.findLastIndex(Boolean) + 1).map((cell) => cell.trim());
}

/** Without the brackets of a printed list, or R's "[1]" before it. */
export const unwrapped = (line: string): string => line.replace(/^\[1\] +|^[[(]\s*|\s*[\])]$/g, '');
