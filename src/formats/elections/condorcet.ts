import { countBallots, type Ballot } from '../draft/ballotBox';
import type { Draft } from '../draft/draft';
import { ItemIndex } from '../draft/itemIndex';
import { firstLines, linesOf, refuseLine, type Line } from '../text/lines';
import { quoted, someOf } from '../text/phrases';
import type { ReadOptions } from '../reading';

const PARAMETER = /^#\/\s*([a-z ]+):(.*)$/i;
const STANDARD = /^#\/\s*(candidates|number of seats|implicit ranking|weight allowed|voting methods?)\s*:/im;
const BLANK_VOTE = '/EMPTY_RANKING/';
/** Tags, a ranking, a weight, a number of voters and a comment. */
const VOTE = /^(?:[^|#]*\|\|)?([^|#^*<;]+)(?:\^\s*(\d+)\s*)?(?:\*\s*(\d+)\s*)?(?:#.*)?$/;
/** What ballots as on a blackboard do not have. */
const OWN_MARK = /\|\||\^\s*\d|\*\s*\d+\s*#|\s#\s|\/EMPTY_RANKING\//;

/** Every parameter is optional. Without any, the votes must show marks of the format, and nothing foreign to it. */
function looksLikeVotes(opening: string): boolean {
  const votes = firstLines(opening, 30)
    .map(({ text }) => text)
    .filter((text) => text[0] !== '#');
  const rankings = votes.map((text) => VOTE.exec(text)?.[1] ?? ':');
  return (
    votes.some((text) => OWN_MARK.test(text)) &&
    !rankings.some((ranking) => /[:,]|[-=]>|^\d+x?\s+[^\s>=]/.test(ranking)) &&
    2 * rankings.filter((ranking) => ranking.includes('>')).length >= votes.length
  );
}

export const hasCondorcetHeader = (text: string): boolean => STANDARD.test(text.slice(0, 2 ** 16));

function parametersOf(text: string): Map<string, Line> {
  const parameters = new Map<string, Line>();
  for (const line of linesOf(text)) {
    if (line.text[0] !== '#') break;
    const [, name, value] = PARAMETER.exec(line.text) ?? [];
    if (name) parameters.set(name.trim().toLowerCase(), { ...line, text: value.replace(/#.*/, '').trim() });
  }
  return parameters;
}

function flagOf(parameter: Line | undefined): boolean | undefined {
  if (parameter && !/^(true|false)$/i.test(parameter.text))
    refuseLine(parameter, `${quoted(parameter.text)} is neither true nor false`);
  return parameter && /true/i.test(parameter.text);
}

/** The Condorcet Election Format, version 1. */
export function readCondorcet(text: string, options: ReadOptions): Draft | undefined {
  const headed = hasCondorcetHeader(text);
  if (!headed && !looksLikeVotes(text.slice(0, 2 ** 16))) return undefined;
  const parameters = parametersOf(text);
  const implicit = flagOf(parameters.get('implicit ranking'));
  const weightAllowed = flagOf(parameters.get('weight allowed')) ?? false;
  const declared = parameters.get('candidates');
  const index = new ItemIndex();
  for (const name of declared?.text.split(';') ?? [])
    if (name.trim()) index.itemOf(name.trim(), declared?.number ?? 1);
  const candidates = new Set(index.labels);
  const strangers = new Set<string>();
  let weighty = false;

  function itemsOf(name: string, line: Line): number[] {
    if (!name || name === BLANK_VOTE) refuseLine(line, 'a name is missing from the ballot');
    if (candidates.size === 0 || candidates.has(name)) return [index.itemOf(name, line.number)];
    strangers.add(name);
    return [];
  }

  function* ballots(): Generator<Ballot, void> {
    for (const line of linesOf(text)) {
      if (line.text[0] === '#') continue;
      const [, ranking, weight = '1', count = '1'] =
        VOTE.exec(line.text) ?? refuseLine(line, 'expected a vote, such as "A > B = C ^2 * 3"');
      weighty ||= weight !== '1';
      const ranks = ranking.trim() === BLANK_VOTE ? [] : ranking.split('>');
      const tiers = ranks.map((rank) => rank.split('=').flatMap((name) => itemsOf(name.trim(), line)));
      yield { line, voters: Number(count) * (weightAllowed ? Number(weight) : 1), tiers };
    }
  }
  // Candidates that are not declared are known only once every vote has been seen.
  let shortest = Infinity;
  if (candidates.size === 0)
    for (const { tiers } of ballots()) shortest = Math.min(shortest, tiers.flat().length);
  const { unranked = implicit === false ? 'ignored' : 'last' } = options;
  const draft = countBallots(index.labels, ballots(), { unranked });
  const { notices, choices } = draft.notes;
  if (!headed && !options.unranked && shortest < index.labels.length) {
    notices.push(
      'Ambiguous: unranked items were put last, as the Condorcet Election Format has it. They can also be ignored.',
    );
    choices.push({ name: 'ballots whose unranked items are ignored', options: { unranked: 'ignored' } });
  }
  if (strangers.size > 0)
    notices.push(
      `Names that are not among the declared candidates are ignored: ${someOf([...strangers], quoted)}.`,
    );
  if (weighty && !weightAllowed)
    notices.push(
      'The weights after ^ are ignored. To count them, put the line "#/Weight Allowed: true" at the top.',
    );
  return draft;
}
