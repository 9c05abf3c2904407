import type { ScanMaker } from '../descent';
import type { Matrix } from '../matrix';
import type { Account, Step } from '../move';
import type { Order } from '../order';
import type { Random } from '../random';

/** What the page and the command line know about a step-wise method, without running it. */
export interface MethodDescription {
  /** Menus list the methods by rising rank. */
  readonly rank: number;
  /** As it stands within a sentence: "cautious". */
  readonly name: string;
  /** As a heading: "Cautious descent". */
  readonly title: string;
  /** Neither orange nor blue, which stand for backward and forward flow. */
  readonly colour: { readonly light: string; readonly dark: string };
  /** Completes "At each step it makes …". */
  readonly picks: string;
  /** Says why a run has ended. Only a method that need not end at a local minimum has one. */
  readonly ending?: string;
  /** Pseudo-code, without indentation. `pick` sets g, and the loop goes on to make that move. */
  readonly code: { readonly loop: string; readonly pick: string; readonly stop: string };
  /** A move may raise the score, or leave it as it is. */
  readonly mayLose: boolean;
  /** Its moves may depend on the seed and the repetition. */
  readonly drawsRandom: boolean;
  /** Its next move depends on nothing but the order. Any other run is resumed by replaying it. */
  readonly memoryless: boolean;
}

/** What one run works with. */
export interface Setup {
  readonly matrix: Matrix;
  /** The method leaves it untouched. */
  readonly start: Order;
  readonly random: Random;
  readonly account: Account;
  readonly makeScan?: ScanMaker;
}

/** Yields each move of one run, to its end. */
export type MoveGenerator = (setup: Setup) => Generator<Step, void>;

export interface StepMethod extends MethodDescription {
  readonly moves: MoveGenerator;
}

/** What all descents have in common: they make only moves that gain, until there is none. */
export const descent = (pick: string): Pick<MethodDescription, 'code' | 'mayLose'> => ({
  code: { loop: 'while some move gains:', pick, stop: 'stop: local minimum' },
  mayLose: false,
});
