import { isComment } from '../lines';
import { shareOf } from '../sampling';

const TEAM = String.raw`(\d{0,4}\.? ?\p{L}[^,;|\t]{0,50}?)`;
const SCORE = String.raw`(\d{1,3} ?[-–:] ?\d{1,3}|(?:1/2|½)-(?:1/2|½))(?: ?(?:\([^)]{0,20}\)|a\.?e\.?t\.?))*`;
const TIME = String.raw`(?:[\d(][\d.:/()-]{2,9} +){0,2}`;
const PLACE = String.raw`(?: +[@#[].*)?`;

const pattern = (middle: string): RegExp => new RegExp(`^${TIME}${middle}${PLACE}$`, 'u');
const AFTER = pattern(String.raw`${TEAM} (?:[-–]|vs?\.?) ${TEAM}:? ${SCORE}`);
const BETWEEN = pattern(`${TEAM} ${SCORE} ${TEAM}`);

/** The first side, the score and the second side of "Ash 2-1 Elm" or "Ash - Elm 2:1". */
export function matchIn(line: string): string[] | undefined {
  if (line.length > 200 || isComment(line)) return undefined;
  const text = line.trim().replace(/ +/g, ' ');
  const after = AFTER.exec(text);
  return after ? [after[1], after[3], after[2]] : BETWEEN.exec(text)?.slice(1);
}

/** The share of the lines that are matches. Those that name a round or a day may outnumber them. */
const LEAST_MATCHES = 0.3;

export function holdsTypedMatches(sample: string): boolean {
  const lines = sample.split('\n', 300).filter((line) => line.trim() && !isComment(line));
  return shareOf(lines, (line) => matchIn(line) !== undefined) > LEAST_MATCHES;
}
