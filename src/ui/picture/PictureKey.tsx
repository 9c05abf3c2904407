import type { ReactNode } from 'react';
import type { Key } from '../../charts/picture/key';
import { useShownKey } from './shownScenes';

function Swatches({ label, colours }: { label: string; colours: Key['colours'] }): ReactNode {
  return (
    <ul aria-label={label}>
      {colours.map(({ name, colour }) => (
        <li key={name}>
          <span className="swatch" style={{ color: colour }} />
          {name}
        </li>
      ))}
    </ul>
  );
}

/** What the colours and sizes in the picture on show mean, in real units. */
export function PictureKey(): ReactNode {
  const { key } = useShownKey();
  if (!key) return <div className="key" />;
  const { colours, samples, unit, note, branches = [] } = key;
  return (
    <div className="key" data-testid="key">
      {colours.length > 0 && <Swatches label="Colours" colours={colours} />}
      {(samples.length > 0 || unit) && (
        <div className="key-amounts">
          {unit}
          {samples.length > 0 && (
            <ul aria-label="Amounts">
              {samples.map(({ text, shape, size, colour }) => (
                <li key={text}>
                  <span className={`sample ${shape}`} style={{ color: colour, fontSize: size }} />
                  {text}
                </li>
              ))}
            </ul>
          )}
        </div>
      )}
      {note && <p>{note}</p>}
      {branches.length > 0 && <Swatches label="Branches of the economy" colours={branches} />}
    </div>
  );
}
