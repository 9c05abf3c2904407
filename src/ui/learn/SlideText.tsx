import { Fragment, type ReactNode } from 'react';
import { isPhrase, type Blank, type Page, type Phrase, type Text } from '../../state/app/lessons/lesson';
import { filledIn, litPhrase, pointing } from '../../state/app/lessons/slide';
import type { State } from '../../state/store/store';
import { useAppState } from '../hooks';
import { Raised } from './Raised';

function Filled({ blank }: { blank: Blank }): ReactNode {
  const text = useAppState((state) => filledIn(state, blank));
  return text === undefined ? (
    <span className="blank" role="img" aria-label="being worked out" />
  ) : (
    <Raised text={text} />
  );
}

function Lighting({ phrase }: { phrase: Phrase }): ReactNode {
  const lit = useAppState((state) => litPhrase(state) === phrase);
  const { light, words } = phrase;
  const tone = typeof light === 'object' ? (light.part ?? light.method) : undefined;
  const point = (): void => pointing.set({ hovered: phrase });
  const leave = (): void => pointing.set({ hovered: undefined });
  return (
    <mark
      className={`phrase ${tone ?? ''}`}
      data-lit={lit}
      tabIndex={0}
      // A page that turns under a resting pointer should light nothing.
      onPointerMove={(event) => event.pointerType !== 'touch' && !lit && point()}
      onPointerLeave={(event) => event.pointerType !== 'touch' && leave()}
      onFocus={point}
      onBlur={leave}
    >
      <Words text={words} />
    </mark>
  );
}

/** A new line in the lesson's source begins a new paragraph. */
function Words({ text }: { text: Text }): ReactNode {
  return text.map((piece, i) => {
    if (isPhrase(piece)) return <Lighting key={i} phrase={piece} />;
    if (typeof piece === 'function') return <Filled key={i} blank={piece} />;
    return piece.split('\n').map((line, j) => (
      <Fragment key={`${i} ${j}`}>
        {j > 0 && <span className="paragraph" />}
        {line}
      </Fragment>
    ));
  });
}

const hasOpenBlank = (state: State, text: Text): boolean =>
  text.some((piece) =>
    isPhrase(piece)
      ? hasOpenBlank(state, piece.words)
      : typeof piece === 'function' && filledIn(state, piece) === undefined,
  );

export function SlideText({ page }: { page: Page }): ReactNode {
  const { title, text, question, answer } = page;
  const busy = useAppState((state) => hasOpenBlank(state, [...text, ...(question ?? []), ...(answer ?? [])]));
  return (
    <div className="slide-text" aria-live="polite" aria-busy={busy} data-testid="lesson-text">
      {Object.entries({ text, question, answer }).map(
        ([kind, words]) =>
          words && (
            <p key={`${title} ${kind}`} className={kind} data-testid={kind}>
              <Words text={words} />
            </p>
          ),
      )}
    </div>
  );
}
