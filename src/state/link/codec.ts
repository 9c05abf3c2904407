import { countOrEnd, type Field } from './fields';
import { pageOf, pageParams, type LessonOutline } from './outline';
import { changedNames, defaultParams, fieldOf, paramNames, type ParamName, type Params } from './params';
import { readQuery } from './query';

/** What a link holds. A step of Infinity is the end of the run. */
export interface Place {
  readonly params: Params;
  readonly step: number;
}

/** Says what was wrong with a parameter, and what stands in its place. */
export function correction(name: string, text: string, why: string, instead: string): string {
  const short = (words: string): string => (words.length > 24 ? `${words.slice(0, 24)}…` : words);
  return `${short(name)}=${short(text)} in the link ${why}, so ${instead}.`;
}

/** More stray parameters than this are counted, not named. */
const MOST_NAMED = 3;

/** A lesson's page sets the defaults of the other parameters, so that its link is short. */
function defaultsOf(params: Params, lessons: readonly LessonOutline[]): Place {
  const page = pageOf({ params, lessons });
  return { params: page ? pageParams(page) : defaultParams, step: page?.step ?? 0 };
}

export function readLink(
  query: string,
  lessons: readonly LessonOutline[],
): Place & { corrections: string[] } {
  const { given, mistakes } = readQuery(query);
  const corrections = mistakes.slice(0, MOST_NAMED).map((mistake) => correction(...mistake));
  const unnamed = mistakes.length - MOST_NAMED;
  if (unnamed > 0) corrections.push(`So ${unnamed === 1 ? 'is' : 'are'} ${unnamed} more.`);
  function read<Value>(name: string, field: Field<Value>, fallback: Value): Value {
    const text = given.get(name);
    if (text === undefined) return fallback;
    const value = field.read(text.trim());
    if (value !== undefined) return value;
    const used = field.write(fallback);
    corrections.push(
      correction(name, text, `is not ${field.must}`, used ? `${name} is ${used}` : 'it is left out'),
    );
    return fallback;
  }
  const readAll = (names: readonly ParamName[], base: Params): Partial<Params> =>
    Object.fromEntries(names.map((name) => [name, read(name, fieldOf(name), base[name])]));

  const address: ParamName[] = ['view', 'lesson', 'page', 'reveal'];
  let params: Params = { ...defaultParams, ...readAll(address, defaultParams) };
  if (params.view === 'learn' && params.lesson && !lessons.some(({ id }) => id === params.lesson)) {
    corrections.push(correction('lesson', params.lesson, 'is not a lesson', 'the list of lessons is shown'));
    params = { ...params, lesson: '', page: 1 };
  } else if (params.view === 'learn' && params.lesson && !pageOf({ params, lessons })) {
    corrections.push(correction('page', String(params.page), 'is past the lesson’s end', 'page is 1'));
    params = { ...params, page: 1 };
  }

  const base = defaultsOf(params, lessons);
  params = {
    ...params,
    ...readAll(
      paramNames.filter((name) => !address.includes(name)),
      base.params,
    ),
  };
  if (params.run > params.r && !given.has('r')) params = { ...params, r: params.run };
  if (params.run > params.r) {
    corrections.push(correction('run', String(params.run), `is more than r=${params.r}`, 'run is 1'));
    params = { ...params, run: 1 };
  }
  return { params, step: read('step', countOrEnd, base.step), corrections };
}

/** The query of a link, without its question mark. Defaults are left out. */
export function writeLink({ params, step }: Place, lessons: readonly LessonOutline[]): string {
  const base = defaultsOf(params, lessons);
  const query = new URLSearchParams();
  for (const name of changedNames(params, base.params)) query.set(name, fieldOf(name).write(params[name]));
  if (step !== base.step) query.set('step', countOrEnd.write(step));
  return query.toString();
}
