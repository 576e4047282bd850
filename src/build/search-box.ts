import { build, type InlineConfig, type Plugin } from "vite";

/** These are separate builds, so that the script on every page shares no module with the code that it loads later. */
const BUILDS: readonly InlineConfig[] = [
  {
    build: {
      rolldownOptions: { input: "src/box/start.ts", output: { format: "iife", entryFileNames: "box/search.js" } },
    },
  },
  {
    build: {
      modulePreload: false,
      rolldownOptions: {
        input: "src/box/results.ts",
        preserveEntrySignatures: "allow-extension",
        output: { entryFileNames: "box/code/results-[hash].js", chunkFileNames: "box/code/lazy-[hash].js" },
      },
    },
  },
  {
    // Antora loads an extension with `require`.
    ssr: { noExternal: true },
    build: {
      ssr: "src/cli/antora.ts",
      target: "node20",
      rolldownOptions: { output: { format: "cjs", entryFileNames: "antora.cjs", codeSplitting: false } },
    },
  },
];

/** Puts the search box's code and the Antora extension beside the command. */
export function searchBox(): Plugin {
  return {
    name: "search-box",
    async generateBundle() {
      for (const config of BUILDS) {
        const shared = { configFile: false, publicDir: false, logLevel: "error", base: "./" } as const;
        const results = [await build({ ...shared, ...config, build: { ...config.build, write: false } })].flat();
        for (const file of results.flatMap((result) => ("output" in result ? result.output : []))) {
          const source = file.type === "chunk" ? file.code : file.source;
          this.emitFile({ type: "asset", fileName: file.fileName, source });
        }
      }
    },
  };
}
