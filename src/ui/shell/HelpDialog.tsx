import { useEffect, useState, type ReactNode } from 'react';
import { examples } from '../../datasets/examples';
import { commandsOf } from '../../state/app/commands';
import { isOneFile } from '../../state/app/opening';
import { Dialog } from '../controls/Dialog';
import { useAppState } from '../hooks';
import { keyName } from './keyboard';

const LICENCES = 'licences.txt';
let copy: Promise<string> | undefined;

/** No link leads to a part of the one file, so there it leads to a copy. */
function useLicencesUrl(): string {
  const [url, setUrl] = useState(LICENCES);
  useEffect(() => {
    if (!isOneFile()) return;
    copy ??= fetch(LICENCES).then(async (response) => URL.createObjectURL(await response.blob()));
    void copy.then(setUrl);
  }, []);
  return url;
}

export function HelpDialog(): ReactNode {
  const licences = useLicencesUrl();
  const withKeys = useAppState(commandsOf).filter(({ keys }) => keys.length > 0);
  const groups = [...new Set(withKeys.map(({ group }) => group))];
  return (
    <Dialog title="Help">
      <p>
        The <strong>linear ordering problem</strong> asks for the order of a matrix’s rows and columns that
        leaves the least below its diagonal. That sum is the order’s <strong>score</strong>. A{' '}
        <strong>move</strong> takes one item out and puts it back elsewhere, and its <strong>gain</strong> is
        the fall in score. Learn has short lessons on all of this.
      </p>
      <div className="keys">
        {groups.map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {withKeys
                .filter((command) => command.group === group)
                .map(({ label, keys }) => (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>
                      <kbd translate="no">{keyName(keys[0])}</kbd>
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
      <div className="muted small">
        <p>
          After ECON_ORDER in Donald Knuth’s The Stanford GraphBase (1993). Cautious descent is due to A. M.
          Gleason.
        </p>
        {examples.map(({ id, name, credit }) => credit && <p key={id}>{`${name}: ${credit}.`}</p>)}
        <p>
          Econ Order is under the MIT licence. It is built on HiGHS, D3, React and{' '}
          <a href={licences} target="_blank">
            other libraries
          </a>
          . Nothing that you open here leaves your machine.
        </p>
      </div>
    </Dialog>
  );
}
