// The thread in which --rule runs the user's file. The build makes it a script of its own.
import { workerData } from 'node:worker_threads';
import { serveRule } from '../search/rule/guest';
import { runSuffix, type Port } from '../search/rule/protocol';

/** `url` is there for a rule that imports other modules, which only Node itself can load. */
const { port, url } = workerData as { port: Port; url?: string };
let runs = 0;
serveRule(port, url ? () => () => import(/* @vite-ignore */ url + runSuffix(++runs)) : undefined);
