// Engines name no line for a syntax error in a module, and keep each module for ever. So a rule is parsed
// here, and turned into a function that makes a fresh copy of it for each run. Every line stays where it is.
import { parse, type AnyNode, type Expression, type Identifier, type Literal, type Program } from 'acorn';
import { full } from 'acorn-walk';
import { messageOf } from '../../core/inputError';
import { ruleFault } from './fault';
import { MARK, runSuffix } from './protocol';

const RULE = '$$rule';

type Edit = readonly [start: number, end: number, text: string];

const lineOf = (node: AnyNode): number | undefined => node.loc?.start.line;
const nameOf = (node: Identifier | Literal): unknown => (node.type === 'Identifier' ? node.name : node.value);

/** For what people bring from other languages. `before` and `after` are the line, cut where parsing failed. */
function adviceOn(before: string, after: string): string {
  if (/^\s*(def |from \w+ import )/.test(before + after))
    return '. A rule is JavaScript. A program in another language can write its run to a file, to be replayed.';
  const isTyped =
    (/^\??:\s*[\w{[(]/.test(after) && !/^\s*(if|for|while|else)\b[^(]*(\(.*\))?\s*$/.test(before)) ||
    /^(as |interface |![.;)[])/.test(after) ||
    /^\s*(export )?type $|^import type $/.test(before);
  return isTyped ? '. A rule is JavaScript, not TypeScript: leave out the types, such as “: number”.' : '';
}

function parsed(text: string): Program {
  try {
    return parse(text, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  } catch (error) {
    const { loc } = error as { loc?: { line: number; column: number } };
    const line = loc && text.split(/\r\n?|\n/)[loc.line - 1];
    const advice = line ? adviceOn(line.slice(0, loc.column), line.slice(loc.column)) : '';
    const cause = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    throw ruleFault(`SyntaxError: ${cause}${advice}`, { line: loc?.line });
  }
}

function firstImport(program: Program): AnyNode | undefined {
  const found: AnyNode[] = [];
  full(program, (node) => {
    if (('source' in node && node.source) || (node.type === 'MetaProperty' && node.meta.name === 'import'))
      found.push(node);
  });
  return found[0];
}

export const hasImports = (text: string): boolean => firstImport(parsed(text)) !== undefined;

/** Takes the word `export` out, and finds the name of the default. */
function withoutExports(program: Program, text: string): { edits: Edit[]; name?: string } {
  const edits: Edit[] = [];
  const replace = (start: number, end: number, by = ''): number =>
    edits.push([start, end, by + text.slice(start, end).replace(/./g, '')]);
  let name: string | undefined;
  for (const node of program.body) {
    if (node.type === 'ExportNamedDeclaration') {
      replace(node.start, node.declaration?.start ?? node.end, ';');
      for (const { exported, local } of node.specifiers)
        if (nameOf(exported) === 'default') name = String(nameOf(local));
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const declared = declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id;
      name = declared ? declared.name : RULE;
      const [keywords] = /^export(?:\s|\/\*[^]*?\*\/|\/\/.*)*default/.exec(text.slice(node.start)) ?? [''];
      replace(node.start, node.start + keywords.length, declared ? ';' : `;const ${RULE} =`);
      edits.push([node.end, node.end, ';']);
    }
  }
  return { edits, name };
}

/** A bad answer has no stack trace, nor has a thrown string. These marks tell their lines. */
function marks(program: Program): Edit[] {
  const edits: Edit[] = [];
  const mark = (value?: Expression | null): void => {
    if (value)
      edits.push([value.start, value.start, ` ${MARK}(${lineOf(value)},(`], [value.end, value.end, '))']);
  };
  full(program, (node) => {
    if (node.type === 'ReturnStatement' || node.type === 'ThrowStatement') mark(node.argument);
    if (node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement') mark(node.body);
  });
  return edits;
}

/** The source of an async function that takes the MARK function, and gives the rule's default export. */
export function prepareRule(source: string): string {
  const text = source.replace(/^\ufeff/, '').replace(/^#!/, '//');
  const program = parsed(text);
  const imported = firstImport(program);
  if (imported) throw ruleFault('In the page a rule can import nothing.', { line: lineOf(imported) });
  const { edits, name } = withoutExports(program, text);
  if (!name)
    throw ruleFault('A rule needs a default export: export default function choose({ moves }) { … }');

  let [body, done] = ['', 0];
  for (const [start, end, by] of [...marks(program), ...edits].sort((a, b) => a[0] - b[0])) {
    body += text.slice(done, start) + by;
    done = end;
  }
  body += text.slice(done);
  return `(async function (${MARK}) {'use strict';${body}\n;return { default: ${name} };})\n//# sourceURL=rule.js${runSuffix(0)}`;
}
