// Builds the library for browsers, into lib/. Under Node it comes from the command line's build.
import { defineConfig } from 'vite';
import { findEconDat } from '../src/cli/findEconDat.ts';
import { assemblyScript } from './assemblyScript.ts';
import { licences } from './licences.ts';

export default defineConfig(async () => {
  // The site's build has just looked for it too, and has said what there is to say.
  const found = await findEconDat({ root: process.cwd(), warn: () => {} });
  return {
    plugins: [assemblyScript(), licences().plugin],
    publicDir: false as const,
    define: { ECON_DAT: JSON.stringify(found ? new TextDecoder().decode(found.bytes) : null) },
    build: {
      outDir: 'lib',
      // A library's build puts the solver's WebAssembly inside a script, so that no bundler has a file to lose.
      lib: { entry: { index: 'src/library/index.ts' }, formats: ['es' as const] },
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  };
});
