const TIME = /^([01]?\d|2[0-3]):[0-5]\d(:\d\d)?( ?[ap]m?)?$/i;
const MONTH = '(jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*';
const DATES = [
  /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}([ T]|$)/,
  /^\d{4}[-/]\d{2,4}$/,
  /^(\w{3,9},? )?(\w{3,9} \d{1,2},?|\d{1,2}[ -]\w{3,9})[ -]\d{4}$/,
  new RegExp(String.raw`^(\d\d?(-|\. ?)${MONTH}(-\d\d)?|${MONTH}-\d\d)$`, 'i'),
];

export const isDate = (text: string): boolean => DATES.some((date) => date.test(text));

export const isMoment = (text: string): boolean => TIME.test(text) || isDate(text);

export const isYear = (text: string): boolean => /^(19[5-9]\d|20[0-4]\d)$/.test(text);

/** Such as 20310401. It could as well be an amount, so it tells only where a whole column has it. */
export const isPackedDate = (text: string): boolean =>
  /^(19|20)\d\d(0[1-9]|1[0-2])([0-2]\d|3[01])$/.test(text);
