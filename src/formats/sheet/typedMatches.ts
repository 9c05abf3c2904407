import { isComment } from '../text/lines';
import { shareOf } from '../text/sampling';

/** A longer line is no match, and would make the patterns slow. */
const LONGEST_LINE = 200;
const SAMPLE_LINES = 300;

const TEAM = String.raw`(\d{0,4}\.? ?\p{L}[^,;|\t]{0,50}?)`;
const SCORE = String.raw`(\d{1,3} ?[-–:] ?\d{1,3}|(?:1/2|½)-(?:1/2|½))(?: ?(?:\([^)]{0,20}\)|a\.?e\.?t\.?))*`;
const TIME = String.raw`(?:[\d(][\d.:/()-]{2,9} +){0,2}`;
const PLACE = String.raw`(?: +[@#[].*)?`;

const pattern = (middle: string): RegExp => new RegExp(`^${TIME}${middle}${PLACE}$`, 'u');
const AFTER = pattern(String.raw`${TEAM} (?:[-–]|vs?\.?) ${TEAM}:? ${SCORE}`);
const BETWEEN = pattern(`${TEAM} ${SCORE} ${TEAM}`);
// Massey's lists put @ before the home side, and a note such as O1, for overtime, after the scores.
const NAME = String.raw`(\p{L}[^\d,;|\t@]{0,50}?)`;
const BESIDE = pattern(String.raw`@?${NAME} (\d{1,3}),? @?${NAME} (\d{1,3})(?: O\d?)?`);

/** A score beside each name. In "Room 1, Room 2" the numbers are part of the names. */
function matchBeside(text: string): string[] | undefined {
  const [, first, scored, second, conceded] = BESIDE.exec(text) ?? [];
  return first !== second ? [first, `${scored}-${conceded}`, second] : undefined;
}

/** The first side, the score and the second side of "Ash 2-1 Elm", "Ash - Elm 2:1" or "Ash 2, Elm 1". */
export function matchIn(line: string): string[] | undefined {
  if (line.length > LONGEST_LINE || isComment(line)) return undefined;
  const text = line.trim().replace(/[^\S\t]+/g, ' ');
  const after = AFTER.exec(text);
  return after ? [after[1], after[3], after[2]] : (BETWEEN.exec(text)?.slice(1) ?? matchBeside(text));
}

/** The share of the lines that are matches. Those that name a round or a day may outnumber them. */
const LEAST_MATCHES = 0.3;

export function holdsTypedMatches(sample: string): boolean {
  const lines = sample.split('\n', SAMPLE_LINES).filter((line) => line.trim() && !isComment(line));
  return shareOf(lines, (line) => matchIn(line) !== undefined) > LEAST_MATCHES;
}
