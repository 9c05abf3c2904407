// Headers confirm what the contents suggest, and settle what they cannot, such as which column is the source.
const anyOf = (words: string): RegExp => new RegExp(`(^| )(${words})( |$)`);

const WINNER =
  'winner|winning|victor|dominant|wteam|preferred|sieger|gewinner|ganador|vencedor|vainqueur|gagnant|vincitore|winnaar';
const RESULT = 'results?|outcome|verdict|decision|judge?ment|better|ergebnis|resultado|résultat';
const LOSER = 'loser|losing|defeated|subordinate|lteam|verlierer|perdedor|perdant|perdente|verliezer';
/** These head the winners only over names. Over numbers, they are a league table's. */
const WON = '^(won|win|better|best)$|(?<!not )(chosen|selected)';

const PATTERNS = {
  from: anyOf(
    `${WINNER}|from|source|src|origin|orig|exporter|reporter|supplier|seller|sender|tail|row|actor|parent|prod na|ava|von|origen|origem|origine|citing|resource|predator|initiator|aggressor|node 1`,
  ),
  to: anyOf(
    `${LOSER}|to|target|tgt|dst|dest|destination|importer|partner|buyer|customer|receiver|recipient|head|col|column|child|induse|use|nach|destino|cited|consumer|prey|victim|node 2`,
  ),
  home: anyOf('home|hometeam|team 1|team a|player 1|white|heim|local|mandante|domicile|thuis'),
  away: anyOf('away|awayteam|visitor|visiting|road|team 2|team b|player 2|black|gast|visitante|opponent|uit'),
  winner: anyOf(`${WINNER}|${WON}`),
  won: anyOf(WON),
  lost: anyOf('^(lost|lose|loss|worse|worst)$|rejected|not chosen|not selected'),
  outcome: anyOf(`${WINNER}|won|win|${RESULT}|ftr|res|wl`),
  /** The whole header, so that it cannot be about one side alone, as "winner_rank" is. */
  result: anyOf(`^(${RESULT})$`),
  /** What a judge picked of two. Beside two ends with a direction, these are any attribute. */
  pick: anyOf('^(y|label|choice|chosen|preference|pick|selected|selection|vote|answer|response|best)$'),
  draw: anyOf(
    'draws?|drawn|ties?|tied|undecided|stalemate|unentschieden|remis|empate|nul|pareggio|gelijkspel',
  ),
  partial: anyOf(
    'ht|half|halftime|halbzeit|hz|period|quarter|q [1-4]|pens?|penalty|penalties|shootout|overtime',
  ),
  score: anyOf(
    'scores?|goals?|pts|points|runs|wins|sets|ft|fthg|ftag|hg|ag|hgoal|vgoal|result|tore|goles|gols|buts',
  ),
  weight: anyOf('^w$|weights?|values?|flows?|amount|count|freq|frequency|wert|valor|valeur'),
  voters: anyOf('^n$|^wt?$|weight|count|freq|frequency|voters|votes|ballots|anzahl|stimmen|votos|voix'),
  /** Numbers under these tell who voted, not how many. */
  voter: anyOf('^(voter|ballot|respondent|judge|juror|participant|student|user)( number)?$'),
  rank: anyOf(
    '^[0-9]+(st|nd|rd|th)$|^(first|second|third|(four|fif|six|seven|eigh|nin|ten)th)$|ranks?|ranked|ranking|choices?|pref|preferences?|place|pick|priority|rang|wahl|choix|opción',
  ),
  rating: anyOf('scores?|ratings?|rate|points|stars|marks?|grades?|punkte|puntos'),
  place: anyOf('rank|ranking|preference|place|position|pos|finish|rang|platz'),
  key: anyOf('id|index|rownames|unnamed|year|date|time|timestamp|period|season|round|week|code|no|nr'),
  total: anyOf('^((grand )?totals?|sum|summe|gesamt|totale|totaal)$'),
  year: anyOf('year|yr|season|period|jahr|año|ano|année'),
  /** Numbers under these are places on a grid, or the limits of a range, as often as they are items. */
  coordinate: anyOf('row|col|column'),
  scale: anyOf('age|year|month|day|date|time|price|income|depth|km'),
  /** Words that head a column of any table, and are seldom the name of an item. */
  field: anyOf('^(name|id|label|title|key|type|category|description)$'),
};

export type HeaderWord = keyof typeof PATTERNS;

/** A survey's header may be a whole paragraph. */
const LONGEST_HEADER = 200;

/** The words of a header such as "FromNodeId" or "home_team", in small letters with spaces between. */
export const wordsIn = (header: string): string =>
  header
    .slice(0, LONGEST_HEADER)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

export const says = (header: string, word: HeaderWord): boolean =>
  header !== '' && PATTERNS[word].test(wordsIn(header));

const TWINS = [
  '1 2',
  '0 1',
  'a b',
  'x y',
  'i j',
  'u v',
  'h a',
  'w l',
  'one two',
  'left right',
  'red blue',
  'r b',
  'first second',
];

/** The words by which two headers differ, if they are twins such as model_a and model_b, or HID and AID. */
export function twinWords(first: string, second: string): [string, string] | undefined {
  if (!/\p{L}/u.test(first)) return undefined;
  const split = (header: string): string[] => wordsIn(header.replace(/^([HAWL])(?=ID$)/, '$1 ')).split(' ');
  const [a, b] = [split(first), split(second)];
  const [at, ...more] = [...a.keys()].filter((k) => a[k] !== b[k]);
  const twins = a.length === b.length && more.length === 0 && TWINS.includes(`${a[at]} ${b[at]}`);
  return twins ? [a[at], b[at]] : undefined;
}
