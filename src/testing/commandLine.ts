import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The built command: `npm test` builds it first. */
export const command = fileURLToPath(new URL('../../bin/econ-order.js', import.meta.url));

/** `words` are split at spaces. A path may hold one, so it goes in `more`. */
export function econOrder(words: string, { env = {}, input = '', more = [] } = {}) {
  return spawnSync(process.execPath, [command, ...words.split(' ').filter(Boolean), ...more], {
    encoding: 'utf8',
    input,
    env: { ...process.env, ECON_ORDER_OFFLINE: '1', ...env },
  });
}
