const LONGEST_PART = 40;

/** A name that every file system takes, from phrases such as a table's title. */
export function fileName(phrases: readonly string[], extension: string): string {
  const parts = phrases.map((phrase) => {
    const words =
      phrase
        .toLowerCase()
        .replaceAll('.', '')
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    return Array.from(words.join('-')).slice(0, LONGEST_PART).join('').replace(/-$/, '');
  });
  return `${parts.filter(Boolean).join('-') || 'matrix'}.${extension}`;
}
