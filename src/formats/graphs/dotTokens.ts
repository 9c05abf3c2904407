import { refuseLine, type Line } from '../text/lines';
import { quoted } from '../text/phrases';

/**
 * An 'id' is a name, a number or a quoted text. A 'run-on' is a number with more after it, such as 2.5e+06 or 9pt.
 * Any other kind is a keyword in lower case, a sign, 'html' or 'end'.
 */
interface Token {
  readonly kind: string;
  readonly text: string;
}

const GAP = /[ \t-\r]+|(?:\/\/|#).*|\/\*[^]*?\*\//y;
const NAME = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|-?(?:\.\d+|\d+(?:\.\d*)?)/y;
const RUN_ON = /(?:e[-+]\d|[\w.\x80-\uffff])+/iy;
const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const SIGN = /->|--|[^]/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** The tokens of the DOT language, with one to look ahead at. */
export class DotTokens {
  private readonly source: string;
  private at = 0;
  next: Token;

  constructor(source: string) {
    this.source = source;
    this.next = this.scan();
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }

  private scan(): Token {
    while (this.match(GAP));
    const name = this.match(NAME);
    const rest = name && /^[-.\d]/.test(name) && this.match(RUN_ON);
    if (rest) return { kind: 'run-on', text: name + rest };
    if (name) return { kind: KEYWORD.test(name) ? name.toLowerCase() : 'id', text: name };
    const text = this.match(QUOTED);
    if (text) return { kind: 'id', text: text.slice(1, -1).replace(/\\\n|\\(")|(\\\\)/g, '$1$2') };
    const sign = this.match(SIGN) ?? '';
    return sign === '<' ? this.scanHtml() : { kind: sign || 'end', text: sign };
  }

  /** Text in angle brackets, which nest. */
  private scanHtml(): Token {
    const { source, at: start } = this;
    for (let depth = 1; depth > 0; this.at++) {
      if (this.at === source.length) return { kind: 'end', text: '' };
      depth += Number(source[this.at] === '<') - Number(source[this.at] === '>');
    }
    return { kind: 'html', text: source.slice(start, this.at - 1) };
  }

  /** Moves past the next token if it is of this kind. */
  skip(kind: string): boolean {
    if (this.next.kind !== kind) return false;
    this.next = this.scan();
    return true;
  }

  expect(sign: string): void {
    if (!this.skip(sign)) this.refuse(`"${sign}"`);
  }

  /** The next id, if one comes. Texts joined by + are one. */
  id(): string | undefined {
    let { text } = this.next;
    // Graphviz cuts such a name in two.
    if (this.next.kind === 'run-on')
      refuseLine(this.line, `the name ${quoted(text)} begins as a number`, 'Put it in quotes.');
    if (!this.skip('id') && !this.skip('html')) return undefined;
    while (this.skip('+')) {
      text += this.next.text;
      if (!this.skip('id')) this.refuse('a text');
    }
    return text;
  }

  get line(): Pick<Line, 'number'> {
    return { number: this.source.slice(0, this.at).trimEnd().split('\n').length };
  }

  refuse(expected: string): never {
    const { line } = this;
    if (this.next.kind === 'end')
      refuseLine(line, `the DOT graph ends where ${expected} should come`, 'Get a whole copy of the file.');
    refuseLine(line, `DOT calls for ${expected} here, not ${quoted(this.next.text)}`);
  }
}
