import type { Order } from '../../core/order';
import type { State } from './store';

/** Something that the user can do. Its button, its keys and its line on the help sheet all come from this. */
export interface Command {
  readonly label: string;
  /** Its heading on the help sheet. */
  readonly group: string;
  /** Values of KeyboardEvent.key, with "Ctrl+" before those that need Control or Command. */
  readonly keys: readonly string[];
  readonly run: () => void;
  /** Always, if absent. */
  readonly enabled?: (state: State) => boolean;
}

export function isEnabled(command: Command, state: State): boolean {
  return command.enabled?.(state) ?? true;
}

/** What a part of the state that loads with its view gives to app/. */
export interface Feature {
  /** Starts its jobs and reactions. */
  readonly start: () => void;
  readonly commands?: Readonly<Record<string, Command>>;
  /** An order that the user has reached in it, which the Lab takes over. */
  readonly orderReached?: (state: State) => Order | undefined;
}
