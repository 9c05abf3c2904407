import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const options = { optimizeLevel: 3, noAssert: true, runtime: 'stub', enable: ['simd'] };
const CACHE = '.cache/assembly-script';

async function compile(path: string, source: string): Promise<string> {
  const { compileString } = await import('assemblyscript/asc');
  const { binary, error, stderr } = await compileString(source, options);
  if (error || !binary) throw new Error(`${path} does not compile:\n${stderr.toString()}`);
  return Buffer.from(binary).toString('base64');
}

/** Compiling takes seconds, and each worker, the command line and the tests all ask for the same kernels. */
async function compileOnce(path: string): Promise<string> {
  const source = await readFile(path, 'utf8');
  const compiler = await readFile('node_modules/assemblyscript/package.json', 'utf8');
  const kept = `${CACHE}/${createHash('sha256')
    .update(JSON.stringify([source, options, compiler]))
    .digest('hex')}`;
  return readFile(kept, 'utf8').catch(async () => {
    const base64 = await compile(path, source);
    const draft = `${kept}.${crypto.randomUUID()}`;
    await mkdir(CACHE, { recursive: true });
    await writeFile(draft, base64);
    await rename(draft, kept);
    return base64;
  });
}

/**
 * `import base64 from './name.as.ts?wasm'` compiles that AssemblyScript file. The kernels are a few
 * kilobytes, so they travel inside the script: no request to wait for, and none that can fail.
 */
export function assemblyScript(): Plugin {
  return {
    name: 'assembly-script',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('.as.ts?wasm')) return null;
      const path = id.slice(0, -'?wasm'.length);
      this.addWatchFile(path);
      return `export default '${await compileOnce(path)}';`;
    },
  };
}
