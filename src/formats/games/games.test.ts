import { expect, test } from 'vitest';
import { fieldFiles } from '../../testing/fieldFiles';
import { read } from '../../testing/readText';

const { pgn, gamesDat } = fieldFiles;

test('PGN counts wins, whatever the moves and comments hold', async () => {
  const { format, labels, rows, leftOut, notice } = await read(pgn);
  expect([format, labels, rows.join(' '), leftOut, notice]).toEqual([
    'pgn',
    ['Tarn, Ivo', 'Wren, "Jo"', 'Kit'],
    '0,0,0 1,0,0 1,0,0',
    ['1 game with no result.'],
    '',
  ]);
});

test('PGN games with unknown players or two results are reported', async () => {
  expect((await read(pgn.replace('"Kit"', '"?"'))).leftOut).toContain('1 game with an unknown player.');
  expect((await read(pgn.replace('Qh4# 0-1', 'Qh4# 1-0'))).notice).toMatch(/another result.*line 1\./);
  await expect(read('[Event "Puzzle"]\n\n1. e4 *')).rejects.toThrow(/No game of this PGN file/);
});

test('games.dat counts points, or wins', async () => {
  const { format, labels, rows } = await read(gamesDat);
  expect([format, labels, rows.join(' ')]).toEqual(['gamesDat', ['Hill Tech', 'Ash and Birch'], '0,24 17,0']);
  expect((await read(gamesDat, { count: 'wins' })).rows.join(' ')).toBe('0,1 1,0');
  await expect(read(`${gamesDat}HILL3@DALE4`)).rejects.toThrow(/Line 8: no team has the code "DALE"/);
});
