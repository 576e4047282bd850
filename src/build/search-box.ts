import { build, type InlineConfig, type Plugin } from "vite";
import { NOTICES_FILE } from "../util/notices-file.ts";
import { bundledPackages, noticesOf } from "./third-party-notices.ts";

/** The builds are separate, so that the script on every page shares no module with the code that it loads later. */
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

/** Puts the search box's code and the Antora extension beside the command, and adds their packages to `packages`. */
export function searchBox(packages: Set<string>): Plugin {
  return {
    name: "search-box",
    async generateBundle() {
      const { sourcemap } = this.environment.config.build;
      const boxPackages: string[] = [];
      for (const config of BUILDS) {
        const shared = { configFile: false, publicDir: false, logLevel: "error", base: "./" } as const;
        const results = await build({ ...shared, ...config, build: { ...config.build, sourcemap, write: false } });
        const files = [results].flat().flatMap((result) => ("output" in result ? result.output : []));
        for (const file of files) {
          const source = file.type === "chunk" ? file.code : file.source;
          this.emitFile({ type: "asset", fileName: file.fileName, source });
        }
        for (const folder of bundledPackages(files)) packages.add(folder);
        if (!config.ssr) boxPackages.push(...bundledPackages(files));
      }
      // The box is copied into other people's sites, so it needs notices of its own.
      this.emitFile({ type: "asset", fileName: `box/${NOTICES_FILE}`, source: noticesOf(boxPackages) });
    },
  };
}
