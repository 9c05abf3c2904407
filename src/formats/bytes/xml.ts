import { Parser } from 'saxen';

export type Attributes = (name: string) => string | undefined;

export interface XmlHandlers {
  open?(tag: string, attribute: Attributes): void;
  /** `text` is what stands directly before the closing tag. */
  close?(tag: string, text: string): void;
  /** Each run of text, for elements that mix text with other elements. */
  text?(text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

// saxen cuts a character reference down to 16 bits, which would break those outside the basic plane.
const withAstral = (text: string): string =>
  text.replace(/&#(x[\da-f]{5}|\d{5,6});/gi, (reference, code: string) =>
    Number(`0${code}`) > 0xffff ? String.fromCodePoint(Number(`0${code}`)) : reference,
  );

/** Streams through XML. Names come without their namespace prefix, which varies by program. */
export function walkXml(xml: string, refuse: () => never, handlers: XmlHandlers): void {
  const parser = new Parser();
  let text = '';
  let depth = 0;
  function addText(part: string): void {
    text += part;
    handlers.text?.(part);
  }
  parser.on('openTag', (tag, attributes, decode) => {
    text = '';
    depth++;
    handlers.open?.(local(tag), (name) => {
      const all = attributes() || {};
      const value: string | undefined =
        all[name] ?? all[Object.keys(all).find((key) => local(key) === name) ?? ''];
      return value?.includes('&') ? decode(withAstral(value)) : value;
    });
  });
  parser.on('text', (part, decode) => addText(part.includes('&') ? decode(withAstral(part)) : part));
  parser.on('cdata', addText);
  parser.on('closeTag', (tag) => {
    depth--;
    handlers.close?.(local(tag), text);
  });
  parser.on('error', () => refuse());
  parser.parse(xml);
  if (depth !== 0) refuse();
}
