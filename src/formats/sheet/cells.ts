/** A workbook knows which of its cells are numbers. In delimited text every cell is a string. */
export type Cell = string | number;

const PAGE = 2 ** 14;

/** The texts of a page joined into one, with the end of each. */
interface Packed {
  readonly text: string;
  readonly ends: Uint32Array;
}

/** A growing array of cells. Full pages of text are packed, since a string for each cell takes ten times the room. */
export class Cells {
  length = 0;
  private readonly pages: (Cell[] | Packed)[] = [];
  private open: Cell[] = [];

  push(cell: Cell): void {
    if (this.length++ % PAGE === 0) this.pages.push((this.open = []));
    if (this.open.push(cell) === PAGE && this.open.every((each) => typeof each === 'string')) {
      let end = 0;
      const ends = Uint32Array.from(this.open, (text) => (end += text.length));
      this.pages[this.pages.length - 1] = { text: this.open.join(''), ends };
    }
  }

  at(index: number): Cell {
    const page = this.pages[Math.floor(index / PAGE)];
    const place = index % PAGE;
    if (Array.isArray(page)) return page[place];
    return page.text.slice(place && page.ends[place - 1], page.ends[place]);
  }

  set(index: number, cell: Cell): void {
    const number = Math.floor(index / PAGE);
    const page = this.pages[number];
    const cells = Array.isArray(page) ? page : Array.from(page.ends, (_, k) => this.at(number * PAGE + k));
    cells[index % PAGE] = cell;
    this.pages[number] = cells;
  }
}
