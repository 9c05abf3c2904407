import { compareFields, type CompareParams } from './compareFields';
import { choice, flag, identifier, integer, type Field, type Fields } from './fields';
import { labFields, type LabParams } from './labFields';
import { pictureFields, type PictureParams } from './pictureFields';
import { runFields, type RunParams } from './runFields';
import { solveFields, type SolveParams } from './solveFields';

export const views = ['watch', 'compare', 'solve', 'lab', 'learn'] as const;
export type View = (typeof views)[number];

/** Every parameter of a link but `step`, which lives in the cursor. docs/links.md describes them. */
export interface Params extends RunParams, PictureParams, CompareParams, SolveParams, LabParams {
  readonly view: View;
  readonly lesson: string;
  readonly page: number;
  /** Whether the answer to the page's question is on show. */
  readonly reveal: boolean;
  readonly embed: boolean;
  readonly present: boolean;
  /** Whether a run plays by itself while it is in view, and begins again after its end. */
  readonly play: boolean;
  readonly loop: boolean;
}
export type ParamName = keyof Params;

const fields: Fields<Params> = {
  view: { ...choice(views), rewinds: true },
  lesson: identifier,
  page: integer(1, 1),
  reveal: { ...flag, resetBy: ['lesson', 'page'] },
  ...runFields,
  ...pictureFields,
  ...compareFields,
  ...solveFields,
  ...labFields,
  embed: flag,
  present: flag,
  play: flag,
  loop: flag,
};

export const paramNames = Object.keys(fields) as ParamName[];
export const fieldOf = (name: ParamName): Field<unknown> => fields[name];
export const defaultParams = Object.fromEntries(
  paramNames.map((name) => [name, fields[name].fallback]),
) as Record<ParamName, unknown> as Params;

export function changedNames(a: Params, b: Params): ParamName[] {
  return paramNames.filter(
    (name) => a[name] !== b[name] && fieldOf(name).write(a[name]) !== fieldOf(name).write(b[name]),
  );
}

/** Applies a change, and resets what it makes meaningless. */
export function changed(params: Params, change: Partial<Params>): Params {
  const next = { ...params, ...change };
  const causes = changedNames(params, next);
  const stale = paramNames.filter((name) => {
    const { resetBy = [], outlives } = fieldOf(name);
    const harmless = outlives?.(params[name]) ?? [];
    return !(name in change) && resetBy.some((cause) => causes.includes(cause) && !harmless.includes(cause));
  });
  const result: Params = { ...next, ...Object.fromEntries(stale.map((name) => [name, defaultParams[name]])) };
  return result.run > result.r ? { ...result, run: 1 } : result;
}
