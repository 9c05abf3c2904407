import { Fragment, type ReactNode } from 'react';
import { isPhrase, type Blank, type Page, type Phrase, type Text } from '../../state/app/lessons/lesson';
import { filledIn, litPhrase, pointing, progressOf, readyPart } from '../../state/app/lessons/slide';
import { useAppState } from '../hooks';
import { Raised } from './Raised';

function Filled({ blank }: { blank: Blank }): ReactNode {
  return <Raised text={useAppState((state) => filledIn(state, blank)) ?? ''} />;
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

function Waiting(): ReactNode {
  const progress = useAppState(progressOf);
  return <span className="muted waiting">Working it out{progress ? `: ${progress}` : '…'}</span>;
}

const KINDS = ['text', 'question', 'answer'] as const;

export function SlideText({ page }: { page: Page }): ReactNode {
  const waiting = useAppState((state) =>
    KINDS.find((kind) => page[kind] && readyPart(state, page[kind]) !== page[kind]),
  );
  const ready = useAppState((state) => readyPart(state, (waiting && page[waiting]) ?? []));
  const shown = waiting ? KINDS.slice(0, KINDS.indexOf(waiting) + 1) : KINDS;
  return (
    <div className="slide-text" aria-live="polite" aria-busy={Boolean(waiting)} data-testid="lesson-text">
      {shown.map(
        (kind) =>
          page[kind] && (
            <p key={`${page.title} ${kind}`} className={kind} data-testid={kind}>
              <Words text={kind === waiting ? ready : page[kind]} />
              {kind === waiting && <Waiting />}
            </p>
          ),
      )}
    </div>
  );
}
