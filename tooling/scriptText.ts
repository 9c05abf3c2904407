import { build, type Plugin, type Rolldown } from 'vite';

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
      const { output } = (await build({
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        build: {
          write: false,
          rolldownOptions: {
            input: id.slice(0, -'?text'.length),
            output: { format: 'iife' },
            checks: { bundlerTimings: false },
          },
        },
      })) as Rolldown.RolldownOutput;
      for (const path of output[0].moduleIds) if (!path.startsWith('\0')) this.addWatchFile(path);
      return `export default ${JSON.stringify(output[0].code)};`;
    },
  };
}
