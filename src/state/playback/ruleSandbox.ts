// Three walls stand around a rule. Its frame is sandboxed, so it has an origin of its own, without our storage,
// channels or page. The frame's policy allows no request of any kind. And the rule runs in a worker of that
// frame, which inherits both, has no document to navigate, and can be ended in the midst of a loop.
import type { RuleCalls } from '../../workers/rule.worker';
import guestScript from '../../workers/ruleGuest.ts?text';
import { workerPool } from '../store/workerPool';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    self.guest = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
    guest.postMessage(null, ports);
  };
</script>`;

/** A worker that referees, joined by a channel to a sandbox that ends with it. */
function spawn(): Worker {
  const referee = new Worker(new URL('../../workers/rule.worker.ts', import.meta.url), { type: 'module' });
  const { port1, port2 } = new MessageChannel();
  referee.postMessage(null, [port1]);

  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME });
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(guestScript, '*', [port2]), {
    once: true,
  });
  document.body.append(frame);

  const terminate = referee.terminate.bind(referee);
  referee.terminate = () => {
    frame.remove();
    terminate();
  };
  return referee;
}

/** None is used twice, since a rule may have left anything behind. */
export const sandboxes = workerPool<RuleCalls>(spawn, 0);
