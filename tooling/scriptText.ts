import { build, type Plugin, type Rolldown } from 'vite';

/** Bundles a file and all that it imports into one classic script. */
export async function bundleScript(
  input: string,
  define?: Record<string, unknown>,
): Promise<Rolldown.OutputChunk> {
  const { output } = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    define,
    build: {
      write: false,
      rolldownOptions: { input, output: { format: 'iife' }, checks: { bundlerTimings: false } },
    },
  })) as Rolldown.RolldownOutput;
  return output[0];
}

/**
 * `import text from './name.ts?text'` bundles that file into one classic script, and gives its text. A rule's
 * sandbox may load nothing, so it must be handed its code whole, by the dev server too.
 */
export function scriptText(): Plugin {
  return {
    name: 'script-text',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('.ts?text')) return null;
      const { code, moduleIds } = await bundleScript(id.slice(0, -'?text'.length));
      for (const path of moduleIds) if (!path.startsWith('\0')) this.addWatchFile(path);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
