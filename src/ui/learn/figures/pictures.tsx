import { useCallback, type ReactNode } from 'react';
import type { Scene } from '../../../charts/picture/scene';
import { stepMethods, type StepMethodId } from '../../../core/methods';
import { lightOf } from '../../../state/app/lessons/slide';
import type { State } from '../../../state/store/store';
import { useAppState } from '../../hooks';
import { proofScene } from '../../lab/ProofPicture';
import { Heatmap } from '../../picture/Heatmap';
import { runScene } from '../../picture/scenes';
import { Figure, GaugeBar } from '../../run/Gauge';
import { readingOf } from '../../run/reading';

/** More names than this would outnumber the slide's own words. The pointer still tells them. */
export const NAMED_UP_TO = 8;

/** A scene as a slide shows it: with the slide's light, and without the trail of a move that it does not speak of. */
function staged(state: State, scene: Scene | undefined): Scene | undefined {
  if (!scene) return undefined;
  const light = lightOf(state);
  const small = scene.order.length <= NAMED_UP_TO;
  const lastMove = small && scene.draw !== 'arcs' && !light ? scene.lastMove : undefined;
  return { ...scene, lastMove, bare: !small, light: light?.method ? undefined : light };
}

function SlidePicture({ method, label }: { method?: StepMethodId; label: string }): ReactNode {
  const scene = useCallback((state: State) => staged(state, runScene(state, method)), [method]);
  return <Heatmap scene={scene} label={label} glides />;
}

export function RunPicture({ colourless = false }: { colourless?: boolean }): ReactNode {
  const title = useAppState(({ table }) => table?.title);
  return (
    <div className={colourless ? 'stack slide-picture colourless' : 'stack slide-picture'} key={title}>
      <SlidePicture label={`${title}, in the current order`} />
    </div>
  );
}

function Standing({ method }: { method: StepMethodId }): ReactNode {
  const reading = useAppState((state) => readingOf(state, method));
  return (
    <>
      <p className="slide-side-head">
        <strong className={method}>{stepMethods[method].name}</strong>
        {reading && <Figure id="score" table={reading.table} value={reading.score} shown={reading.level} />}
      </p>
      {reading && <GaugeBar {...reading} />}
    </>
  );
}

export function Pair(): ReactNode {
  const pair = useAppState(({ params }) => params.pair);
  const lit = useAppState((state) => lightOf(state)?.method);
  return (
    <div className="slide-sides squares">
      {pair.map((method) => (
        <div
          key={method}
          className="stack gauge"
          data-testid={`run-${method}`}
          data-faded={lit && lit !== method}
        >
          <Standing method={method} />
          <SlidePicture method={method} label={`The matrix in the order of ${stepMethods[method].name}`} />
        </div>
      ))}
    </div>
  );
}

const fractionalScene = (state: State): Scene | undefined => staged(state, proofScene(state));

export const Fractional = (): ReactNode => (
  <Heatmap scene={fractionalScene} label="How much each row precedes each column" glides />
);
