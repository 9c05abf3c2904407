import { InputError } from '../../core/inputError';
import type { Item } from '../../core/matrix';
import { notesOf, type Draft } from '../draft/draft';
import { ItemIndex } from '../draft/itemIndex';
import { linesOf, type Line } from '../text/lines';
import { countMatches } from '../draft/matches';
import { counted, someOf } from '../text/phrases';
import { DRAWN, LOST, WON, type Score } from '../text/score';

const OPENS_WITH_TAG = /^\[\s*\w+\s+".*"\s*\]/m;
const USUAL_TAG = /\[\s*(White|Black|Event|Site|Result|Variant|FEN)\s+"/;
/** A tag, the start of a comment, or a word of the moves. Some programs leave quotes within a tag unescaped. */
const TOKEN = /\[\s*(\w+)\s+"(.{0,999}?)"\s*\]|\{[^}]*\}?|;.*|[^\s{;[]+/g;

/** Any other result, such as "*", says that the game has none. */
const SCORES = new Map<string, Score>([
  ['1-0', WON],
  ['0-1', LOST],
  ['1/2-1/2', DRAWN],
  ['½-½', DRAWN],
  ['1/2', DRAWN],
]);

const scoreOf = (result: string): Score | undefined =>
  SCORES.get(result.replace(/\s/g, '').replace(/[–:]/, '-'));

interface Game {
  readonly line: Line;
  readonly tags: Map<string, string>;
  /** The last word of the moves, which repeats the result. */
  lastWord?: string;
}

function* gamesIn(text: string): Generator<Game, void> {
  let game: Game | undefined;
  let inComment = false;
  for (const line of linesOf(text)) {
    // A comment that is never closed must not swallow the next game.
    if (line.text.startsWith('[Event "')) inComment = false;
    if (!inComment && line.text[0] === '%') continue;
    const rest: string = inComment ? `{${line.text}` : line.text;
    for (const [token, name, value] of rest.matchAll(TOKEN)) {
      inComment = token[0] === '{' && !token.endsWith('}');
      if (name) {
        if (!game || game.lastWord || game.tags.has(name)) {
          if (game) yield game;
          game = { line, tags: new Map() };
        }
        game.tags.set(name, value.replace(/\\(["\\])/g, '$1').trim());
      } else if (game && token[0] !== '{' && token[0] !== ';' && !scoreOf(game.lastWord ?? ''))
        game.lastWord = token;
    }
  }
  if (game) yield game;
}

/** Chess games in Portable Game Notation. Only the players and the results are read, so any variant will do. */
export function readPgn(text: string): Draft | undefined {
  const opening = text.slice(0, 8192);
  if (!OPENS_WITH_TAG.test(opening) || !USUAL_TAG.test(opening)) return undefined;
  const index = new ItemIndex();
  const played: [Item, Item, Score][] = [];
  let [unfinished, nameless] = [0, 0];
  const disputed: number[] = [];
  for (const { line, tags, lastWord = '' } of gamesIn(text)) {
    const names = ['White', 'Black'].map((side) => tags.get(side) ?? '');
    const [tagged, closing] = [scoreOf(tags.get('Result') ?? ''), scoreOf(lastWord)];
    if (tagged && closing && tagged !== closing) disputed.push(line.number);
    const score = tagged ?? closing;
    if (names.some((name) => /^(\?*|-|N\.? ?N\.?)$/.test(name))) nameless++;
    else if (!score) unfinished++;
    else played.push([index.itemOf(names[0], line.number), index.itemOf(names[1], line.number), score]);
  }
  if (played.length === 0)
    throw new InputError(
      'No game of this PGN file has both its players and a result. Choose a file of finished games.',
    );
  const counting = countMatches((play) => played.forEach((game) => play(...game)), 'wins');
  const notes = notesOf(
    { guesses: [`The file holds ${counted(played.length, 'finished game')}.`] },
    counting.notes,
  );
  if (disputed.length > 0)
    notes.notices.push(
      `The moves end in another result than the Result tag gives, in the game at line ${someOf(disputed, String)}. The tag counts.`,
    );
  if (unfinished > 0) notes.leftOut.push(`${counted(unfinished, 'game')} with no result.`);
  if (nameless > 0) notes.leftOut.push(`${counted(nameless, 'game')} with an unknown player.`);
  return { ...counting, labels: index.labels, notes, options: {} };
}
