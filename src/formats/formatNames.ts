export const formatNames = {
  csv: 'delimited text',
  xlsx: 'an Excel workbook',
  preflib: 'PrefLib ballots',
  ballots: 'ballots',
  lolib: 'a LOLIB matrix',
  arcs: 'a list of arcs',
  dimacs: 'a DIMACS graph',
  matrixMarket: 'a Matrix Market file',
  econDat: 'econ.dat',
  saved: 'a saved table',
} as const;
export type Format = keyof typeof formatNames;
