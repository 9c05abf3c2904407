import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { madeUpEconDat } from '../src/testing/madeUpEconDat';
import { econDat } from './econDat';

test.each([true, false])(
  'a build goes on, and its page knows whether the table was found: %s',
  async (found) => {
    const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'econ-order-')));
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    vi.stubEnv('ECON_DAT', join(root, 'table'));
    onTestFinished(() => {
      warn.mockRestore();
      vi.unstubAllEnvs();
      rmSync(root, { recursive: true });
    });
    writeFileSync(join(root, 'index.html'), '<!doctype html><html><head></head></html>');
    if (found) writeFileSync(join(root, 'table'), madeUpEconDat());

    await build({ root, configFile: false, logLevel: 'silent', plugins: [econDat()] });
    expect(readFileSync(join(root, 'dist/index.html'), 'utf8').includes('<meta name="econ.dat">')).toBe(
      found,
    );
    expect(existsSync(join(root, 'dist/econ.dat'))).toBe(found);
    expect(warn.mock.calls.join().includes('Going on without econ.dat')).toBe(!found);
  },
);
