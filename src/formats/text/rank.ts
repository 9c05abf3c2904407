import { meansNothing, plainly } from './numeral';

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const WORD = '(?:rank(?:ed|ing)?|choice|preference|pref|place|pick|priority|position|rang|platz|wahl|choix)';
const RANK = new RegExp(
  String.raw`^(?:(?:${WORD}|option|no\.?):? ?)?#?(\d{1,3}|[a-z]+)(?:\.0*|st|nd|rd|th|er?|[ºª°])?(?: ?${WORD})?(?: ?\(.*\)| [-–=] .*)?$`,
  'i',
);

/** The rank in a cell such as "2", "2nd choice" or "Ranked #2". */
export function rankIn(text: string): number | undefined {
  const word = (RANK.exec(text) ?? RANK.exec(plainly(text)))?.[1].toLowerCase() ?? '';
  return Number(word) || ORDINALS.indexOf(word) + 1 || undefined;
}

/** Before a row's first rank, as in "4:1,2,3": the voters who cast it. */
export const VOTERS = /^(\d+): ?(?=[1-9])/;

const NO_VOTE =
  /^(-+|#?n\/?a|nan|null|(under|over)[-_ ]?vote[ds]?|skip(ped)?|blank|empty|exhausted|spoil(t|ed)|invalid|abstain(ed)?|abstention|none|no( further| other| more)? (vote|choice|preference|selection|answer|rank|candidate|response)(ing|s)?|(did )?not (rank|vote|answer|select)(e?d)?|unranked|)$/i;

/** What stands in a place that names nobody. An overvote names several, but does not say who. */
export const isNoVote = (text: string): boolean => NO_VOTE.test(text.replace(/^[$([<]|[)\]>]$/g, ''));

export const isUnranked = (text: string): boolean =>
  isNoVote(text) || meansNothing(text) || /^(0|-\d+|[*?])$/.test(text);
