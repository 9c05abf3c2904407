// The one place where the layouts' readings of a sheet are compared.
import { InputError } from '../../core/inputError';
import { offerBallots } from '../ballots/offerBallots';
import { offerMatrix } from '../block/offerMatrix';
import { listOf, type List } from '../list/list';
import { offerPairs } from '../list/offerPairs';
import { counted } from '../text/phrases';
import { layouts, type Layout, type ReadOptions } from '../reading';
import type { Sheet } from './grid';
import { likeness, type Objection, type Offer } from './offer';
import { notATable } from './plainText';

/** Confirmed items are enough, however little of the sheet they explain. Weaker ones must explain more of it. */
const PLAUSIBLE = 1;
/** One grade of likeness, or a quarter of the sheet, does not settle a choice. */
const CLOSE = 0.25;
/** A table of records has more rows for each column than this, and a matrix with its margins has fewer. */
const TALL = 3;
/** A doubtful reading is worth naming only if it explains this much of the sheet. */
const MOST_OF_IT = 1 / 2;

const strength = ({ items, explained }: Offer): number => items + explained;

export type SheetChoice = {
  readonly sheet: Sheet;
  readonly list: List;
  /** With a winner, the offers that come close to it. Without, those that the user may still want. */
  readonly others: readonly Offer[];
} & ({ readonly winner: Offer } | { readonly winner?: undefined; readonly objection: Objection });

/** The layouts that the options leave open, or nothing if they do not bear on the layout. */
function layoutsAsked(options: ReadOptions): readonly Layout[] | undefined {
  if (options.layout) return [options.layout];
  if (options.block || options.labels) return ['matrix'];
  if (options.ranks || options.ratings || options.choices) return ['ballots'];
  if (options.scores?.length) return ['matches'];
  if (options.from || options.to) return ['edges', 'matches'];
  if (options.weight) return ['edges', 'ballots'];
  return options.where?.length ? layouts : undefined;
}

/** What a sheet seems to be, when no layout can read it. */
function objectionTo(sheet: Sheet, list: List, offers: readonly Offer[], misshapen?: Objection): Objection {
  const { columns, start, grid } = list;
  const stated = offers.find(({ objection }) => objection)?.objection;
  if (sheet.seems) return { text: notATable(sheet.seems), helps: ['layout', 'delimiter'] };
  if (stated) return stated;
  if (misshapen && grid.height - start <= TALL * columns.length) return misshapen;
  if (sheet.delimiter !== ' ' && grid.width > 1 && grid.height <= 2 && grid.filled(1).length === 0)
    return {
      text: 'The sheet has only one row, such as a header. Choose a file that has rows under it.',
      helps: [],
    };
  if (columns.length < 2)
    return {
      text: `No matrix, edges, matches or ballots were found, for no row has two cells. Choose another ${sheet.delimiter ? 'delimiter' : 'sheet'}, or another file.`,
      helps: sheet.delimiter ? ['delimiter'] : [],
    };
  if (sheet.delimiter === ' ' && list.headerRow === undefined)
    return {
      text: 'This seems to be loose text, for its words form no matrix, edges, matches or ballots. If they do, choose the layout and the delimiter.',
      helps: ['layout', 'delimiter'],
    };
  return {
    text: `This seems to be a table of records in ${counted(columns.length, 'column')}, but no two columns name the same items, none rank them, and no numbers form a square. If it pairs, ranks or rates items, choose the layout and its columns, or the block.`,
    helps: ['layout', 'from', 'to', 'ranks', 'ratings', 'block'],
  };
}

function compare(sheet: Sheet, list: List, options: ReadOptions): SheetChoice {
  const asked = layoutsAsked(options);
  const open = asked ?? layouts;
  const { offer: matrix, misshapen } = open.includes('matrix') ? offerMatrix(sheet, list, options) : {};
  // Of offers that are equally strong, the earlier wins.
  const offers = [
    ...(matrix ? [matrix] : []),
    ...(open.includes('ballots') ? offerBallots(sheet, list, options) : []),
    ...offerPairs(sheet, list, options, open),
  ].sort((a, b) => strength(b) - strength(a));

  // Some lines of prose or code will always line up, so there only a likely reading of most of it counts.
  const outweighsText = ({ items, explained }: Offer): boolean =>
    !sheet.seems || (items >= likeness.likely && explained >= MOST_OF_IT);
  const fitting = offers.filter((offer) => offer.items > likeness.none && outweighsText(offer));
  const strong = fitting.filter((offer) => strength(offer) >= PLAUSIBLE);
  const best = strong.find(({ objection }) => !objection);
  // A reading that has little to go on does not win just because a likelier one has an objection.
  const weak = best?.items === likeness.weak;
  const outdone = weak && offers[0].objection && offers[0].items > likeness.weak;
  const winner = (outdone ? undefined : best) ?? (asked && offers.at(0));
  if (winner) {
    const isClose = (offer: Offer): boolean => strength(winner) - strength(offer) <= CLOSE;
    const others = strong.filter((offer) => offer !== winner && (weak || !offer.objection) && isClose(offer));
    return { sheet, list, winner, others };
  }
  const objection = (asked?.length === 1 && misshapen) || objectionTo(sheet, list, offers, misshapen);
  const others = fitting.filter(
    ({ items, explained }) => explained >= MOST_OF_IT || items >= likeness.likely,
  );
  return { sheet, list, objection, others: sheet.seems ? [] : others };
}

export function chooseReading(sheet: Sheet, options: ReadOptions): SheetChoice {
  const list = listOf(sheet.grid, options.header);
  try {
    return compare(sheet, list, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { sheet, list, objection: { text: error.message, helps: [] }, others: [] };
  }
}
