import '@e965/xlsx';

// The package exports its reader of xls alone, but gives it no type. Using only that keeps the others out of the bundle.
declare module '@e965/xlsx' {
  export function parse_xlscfb(records: Uint8Array, options: ParsingOptions): WorkBook;
}
