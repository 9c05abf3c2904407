import type { Item } from '../../core/matrix';
import type { Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { linesOf, refuseLine, type Line } from '../text/lines';
import { countMatches, type Matches } from '../draft/matches';
import { quoted } from '../text/phrases';
import type { ReadOptions } from '../reading';

/** "CODE College(Nickname)Conference;" and the points that it got in two polls, before and after the season. */
const TEAM = /^(\S+) ([^(]+)\([^)]*\)[^;]*;\d*,\d*;\d*,\d*$/;
/** "AWAY7@HOME21", or with a comma on neutral ground. */
const GAME = /^(\D+)(\d+)[@,](\D+)(\d+)$/;

/** A season in the layout of the Stanford GraphBase's games.dat: first the teams, then dates and games. */
export function readGamesDat(text: string, { count = 'goals' }: ReadOptions): Draft | undefined {
  function* lines(): Generator<Line, void> {
    for (const line of linesOf(text)) if (line.text[0] !== '*' && line.text[0] !== '>') yield line;
  }
  const labels: string[] = [];
  const items = new Map<string, Item>();
  let lastTeam = 0;
  for (const line of lines()) {
    const [, code, name] = TEAM.exec(line.text) ?? [];
    if (!code) break;
    if (items.has(code)) refuseLine(line, `two teams have the code ${quoted(code)}`);
    items.set(code, labels.length);
    checkItems(labels.push(name.trim()));
    lastTeam = line.number;
  }
  if (labels.length === 0) return undefined;

  const matches: Matches = (play) => {
    for (const line of lines()) {
      if (line.number <= lastTeam) continue;
      const [, first, scored, second, conceded] =
        GAME.exec(line.text) ??
        refuseLine(line, 'expected a team, a date such as ">S1", or a game such as "AB7@CD21"');
      const itemOf = (code: string): Item =>
        items.get(code) ?? refuseLine(line, `no team has the code ${quoted(code)}`);
      play(itemOf(first), itemOf(second), [scored, conceded]);
    }
  };
  const counting = countMatches(matches, count);
  if (text.startsWith('* File "') && !text.includes('\n* End of file'))
    counting.notes.notices.push('The closing line "* End of file" is missing. The file may be cut short.');
  if (count === 'wins') return { ...counting, labels, options: { count } };
  const guesses = ['An entry counts the points that one side scored against the other.'];
  return { ...counting, subject: 'plain', notes: { ...counting.notes, guesses }, labels, options: { count } };
}
