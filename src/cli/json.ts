export function jsonText(report: object): string {
  // JSON escapes only some of the characters that a terminal obeys.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(report).replace(/[\p{Cc}\p{Bidi_Control}]/gu, escape)}\n`;
}
