/** The browser reads the content after the click returns, and gives no sign when it is done. */
const READING_TIME_MS = 60_000;

/** A browser does not tell whether it saved a file, and in a sandboxed frame it may refuse without a word. */
export const WHERE_FILES_GO =
  window.parent === window
    ? 'Look for it in your downloads.'
    : 'If it is not in your downloads, the page around this one forbids them: open the link that Share gives in a tab of its own.';

/** Hands a file to the browser's downloads. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), READING_TIME_MS);
}
