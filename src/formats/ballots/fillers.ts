import { quoted, someOf } from '../text/phrases';
import type { Mark } from './form';

/** A minor candidate may end fewer ballots than this, and stand on no others. */
const LEAST = { ballots: 3, share: 0.1 };

/** Watches for a word, in any language, that fills the places which a voter left empty. */
export class Fillers {
  /** How many ballots end with each name, and the names that have stood before another. */
  private readonly endings = new Map<string, number>();
  private readonly preferred = new Set<string>();
  private ballots = 0;
  private shortest = Infinity;

  add(marks: readonly Mark[]): void {
    const [last] = marks.at(-1) ?? [];
    if (last === undefined) return;
    this.ballots++;
    this.endings.set(last, (this.endings.get(last) ?? 0) + 1);
    for (const [name, place] of marks) if (name !== last || place === 1) this.preferred.add(name);
    this.shortest = Math.min(this.shortest, new Set(marks.map(([name]) => name)).size);
  }

  /** Where every ballot lists all the candidates, no place was left empty. */
  notices(candidates: number): string[] {
    const names = [...this.endings].flatMap(([name, count]) =>
      count >= Math.max(LEAST.ballots, LEAST.share * this.ballots) &&
      !this.preferred.has(name) &&
      this.shortest < candidates
        ? name
        : [],
    );
    const notice = `Ambiguous: ${someOf(names, quoted)} never stands before another name, and may mean that a place was left empty. If so, drop it.`;
    return names.length > 0 ? [notice] : [];
  }
}
