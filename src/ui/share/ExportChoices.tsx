import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Panel } from '../../charts/export/figure';
import { count } from '../../core/words';
import { matrixFile, orderFile, traceFile } from '../../state/features/export/csvFiles';
import { fileName } from '../../state/features/export/fileName';
import { shownStep, playheadOf, timelineOf } from '../../state/playback/timeline';
import { ExportProgress } from './ExportProgress';
import { gifPicture, pngPicture, svgPicture } from './pictures';
import { Preview } from './Preview';
import type { Snapshot } from './snapshot';
import { useExport, type Make } from './useExport';

const NO_RUN = 'needs a run, and this view shows none. Watch and Compare do.';

function PanelChoice(props: {
  panels: readonly Panel[];
  value: number;
  onChange: (index: number) => void;
}): ReactNode {
  return (
    <label className="field">
      Taken from
      <select value={props.value} onChange={(event) => props.onChange(Number(event.target.value))}>
        {props.panels.map(({ name }, index) => (
          <option key={index} value={index}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function ExportChoices({ snapshot }: { snapshot: Snapshot }): ReactNode {
  const { state, figure, runs } = snapshot;
  const { table, panels } = figure;
  const { status, save, cancel } = useExport();
  const [chosen, choose] = useState(0);
  const { order } = panels[chosen].scene;
  const run = runs.at(chosen);
  const { length, complete } = timelineOf(state);

  const whole = [table.title, ...runs.map(({ method }) => method)];
  const picture = run ? [...whole, `step ${shownStep(state)}`] : whole;
  const source = run
    ? [table.title, run.method, `step ${playheadOf(state, run.method)?.step}`]
    : [table.title, panels.length > 1 ? panels[chosen].name : ''];

  const button = (label: string, name: string, make?: Make): ReactNode => (
    <button
      type="button"
      className="button"
      disabled={!make}
      // A disabled button would drop the focus.
      aria-disabled={status?.kind === 'working'}
      onClick={() => make && save(name, make)}
    >
      <Download />
      {label}
    </button>
  );

  return (
    <>
      <div className="export">
        <Preview figure={figure} />
        <div className="stack export-choices">
          <section className="stack">
            <h3>The picture</h3>
            <p className="muted small">With its labels, legend and score: SVG for print, PNG for slides.</p>
            <div className="row">
              {button('SVG', fileName(picture, 'svg'), (work) => svgPicture(figure, work))}
              {button('PNG', fileName(picture, 'png'), (work) => pngPicture(figure, work))}
            </div>
          </section>
          <section className="stack">
            <h3>The run</h3>
            <p className="muted small">
              {!run
                ? `An animation ${NO_RUN}`
                : length === 0
                  ? 'No move has been made, so there is nothing to animate.'
                  : `From the start to ${complete ? 'the end' : 'the last step computed so far'}. In a long run the rows drift, at the pace of the fall.`}
            </p>
            <div className="row">
              {button(
                'Animated GIF',
                fileName(whole, 'gif'),
                length > 0 ? (work) => gifPicture(snapshot, work) : undefined,
              )}
            </div>
          </section>
          <section className="stack">
            <h3>The numbers</h3>
            <p className="muted small">
              The order on show, and the matrix in that order.{' '}
              {run
                ? `The trace lists the run’s ${count(run.trace.length, 'move')}${run.status === 'done' ? '' : ' so far'}.`
                : `A trace ${NO_RUN}`}
            </p>
            {panels.length > 1 && <PanelChoice panels={panels} value={chosen} onChange={choose} />}
            <div className="row">
              {button('Order CSV', fileName([...source, 'order'], 'csv'), () => orderFile(table, order))}
              {button('Matrix CSV', fileName([...source, 'matrix'], 'csv'), (work) =>
                matrixFile(table, order, work),
              )}
              {button(
                'Trace CSV',
                fileName([...source.slice(0, 2), 'trace'], 'csv'),
                run && ((work) => traceFile(run, work)),
              )}
            </div>
          </section>
        </div>
      </div>
      <ExportProgress status={status} onCancel={cancel} />
    </>
  );
}
