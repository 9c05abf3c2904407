const NUMBER = String.raw`[−+]?\$?\d+(?:[.,]\d+)*(?:%|\u00a0?[kMG])?`;
/** The page puts nothing in quotes but names, a file's own words, and commands. */
const QUOTATION = '“[^”]+”|"[^"]+"';
/** A label of one letter must not claim these English words. */
const NO_ARTICLE = '(?![AaI] [a-z])';

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Splits a text so that what a translator must leave alone, numbers and these names, is at the odd places. */
export function verbatimPattern(names: readonly string[]): RegExp {
  const longestFirst = names.filter((name) => name.trim()).sort((a, b) => b.length - a.length);
  const words = [...longestFirst.map((name) => (name.length > 1 ? '' : NO_ARTICLE) + escaped(name)), NUMBER];
  return new RegExp(String.raw`(${QUOTATION}|(?<![\p{L}\p{N}])(?:${words.join('|')})(?![\p{L}\p{N}]))`, 'u');
}
