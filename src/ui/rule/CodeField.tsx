import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { Compartment, EditorState, Transaction } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffectEvent, useLayoutEffect, useRef, type ReactNode, type SyntheticEvent } from 'react';

interface Props {
  readonly label: string;
  readonly text: string;
  /** Whether Undo may bring back what a new `text` has replaced. */
  readonly undoable: boolean;
  /** From 1. */
  readonly faultLine?: number;
  readonly onChange: (text: string) => void;
  readonly onRun: () => void;
}

const highlighting = HighlightStyle.define([
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: [tags.number, tags.string, tags.bool, tags.null], class: 'code-literal' },
  { tag: tags.comment, class: 'code-comment' },
]);
const faultMark = Decoration.line({ class: 'code-fault' });
const faultMarks = new Compartment();

/** Keys and pastes that are meant for the code must not reach the page's shortcuts or its import. */
const contain = (event: SyntheticEvent): void => event.stopPropagation();

/** A JavaScript editor. Tab leaves it, as it does any other field. */
export function CodeField({ label, text, undoable, faultLine, onChange, onRun }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const stateOf = useEffectEvent((doc: string): EditorState =>
    EditorState.create({
      doc,
      extensions: [
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        indentOnInput(),
        bracketMatching(),
        javascriptLanguage,
        syntaxHighlighting(highlighting),
        faultMarks.of([]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        keymap.of([{ key: 'Mod-Enter', run: () => (onRun(), true) }, ...defaultKeymap, ...historyKeymap]),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged && !transactions[0].annotation(Transaction.remote)) onChange(state.doc.toString());
        }),
      ],
    }),
  );

  useLayoutEffect(() => {
    const view = (editor.current = new EditorView({ parent: box.current ?? undefined, state: stateOf('') }));
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.eq(view.state.toText(text))) return;
    const { length } = view.state.doc;
    if (!undoable || length === 0) return view.setState(stateOf(text));
    view.dispatch({
      changes: { from: 0, to: length, insert: text },
      annotations: Transaction.remote.of(true),
    });
  }, [text, undoable]);

  useLayoutEffect(() => {
    const view = editor.current;
    const line =
      view && faultLine && faultLine <= view.state.doc.lines ? view.state.doc.line(faultLine) : undefined;
    view?.dispatch({
      effects: [
        faultMarks.reconfigure(
          line ? EditorView.decorations.of(Decoration.set(faultMark.range(line.from))) : [],
        ),
        ...(line ? [EditorView.scrollIntoView(line.from)] : []),
      ],
    });
  }, [faultLine]);

  return <div className="code-field" ref={box} onKeyDown={contain} onPaste={contain} />;
}
