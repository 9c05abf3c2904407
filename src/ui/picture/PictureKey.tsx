import type { ReactNode } from 'react';
import { useShownKey } from './shownScenes';

/** What the colours and sizes in the picture on show mean, in real units. */
export function PictureKey(): ReactNode {
  const { key } = useShownKey();
  if (!key) return <div className="key" />;
  const { colours, samples, unit, note } = key;
  return (
    <div className="key" data-testid="key">
      <ul aria-label="Colours">
        {colours.map(({ name, colour }) => (
          <li key={name}>
            <span className="swatch" style={{ color: colour }} />
            {name}
          </li>
        ))}
      </ul>
      {(samples.length > 0 || unit) && (
        <div className="key-amounts">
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
          {unit}
        </div>
      )}
      {note && <p>{note}</p>}
    </div>
  );
}
