import { Parser } from 'saxen';
import { refuseWorkbook } from './zip';

export interface XmlHandlers {
  open(tag: string, attribute: (name: string) => string | undefined): void;
  /** `text` is what stands directly before the closing tag. */
  close?(tag: string, text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

// saxen cuts a character reference down to 16 bits, which would break those outside the basic plane.
const withAstral = (text: string): string =>
  text.replace(/&#(x[\da-f]{5}|\d{5,6});/gi, (reference, code: string) =>
    Number(`0${code}`) > 0xffff ? String.fromCodePoint(Number(`0${code}`)) : reference,
  );

/** Streams through XML. Names come without their namespace prefix, which varies by program. */
export function walkXml(xml: string, handlers: XmlHandlers): void {
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (tag, attributes, decode) => {
    text = '';
    handlers.open(local(tag), (name) => {
      const all = attributes() || {};
      const value: string | undefined =
        all[name] ?? all[Object.keys(all).find((key) => local(key) === name) ?? ''];
      return value && decode(value);
    });
  });
  parser.on('text', (part, decode) => (text += part.includes('&') ? decode(withAstral(part)) : part));
  parser.on('cdata', (part) => (text += part));
  parser.on('closeTag', (tag) => handlers.close?.(local(tag), text));
  parser.on('error', refuseWorkbook);
  parser.parse(xml);
}
