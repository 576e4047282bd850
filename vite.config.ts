import react from "@vitejs/plugin-react";
import type { Rolldown } from "vite";
import { defineConfig, type ViteUserConfig } from "vitest/config";
import { asciidoctorWithoutSource } from "./src/build/asciidoctor-without-source.ts";
import { preloadApp } from "./src/build/preload-app.ts";
import { sampleZip } from "./src/build/sample-zip.ts";
import { searchBox } from "./src/build/search-box.ts";
import { serviceWorker } from "./src/build/service-worker.ts";
import { settingsSchema } from "./src/build/settings-schema.ts";
import { collectPackages, thirdPartyNotices } from "./src/build/third-party-notices.ts";

// GitHub Pages leaves out files whose names start with an underscore.
const output = {
  chunkFileNames({ name, facadeModuleId }: Rolldown.PreRenderedChunk) {
    // The service worker fetches every other file ahead of its use.
    const folder = /[\\/](?:@orama|chardet)[\\/]/.test(facadeModuleId ?? "") ? "assets/languages" : "assets";
    return `${folder}/${name.replace(/^_+/, "")}-[hash].js`;
  },
};

/** The workers and the search box are built apart, and note their packages here for the third-party notices. */
const nestedPackages = new Set<string>();

const page: ViteUserConfig = {
  // Relative addresses let the built page work from any sub-path.
  base: "./",
  plugins: [react(), preloadApp("src/app/main.tsx"), sampleZip(), thirdPartyNotices(nestedPackages), serviceWorker()],
  build: { rolldownOptions: { output } },
  worker: {
    format: "es",
    plugins: () => [asciidoctorWithoutSource(), collectPackages(nestedPackages)],
    rolldownOptions: { output },
  },
  // The timeout is generous, since no test is about speed and a busy machine is no fault.
  // Vitest leaves one core free by default, which is half of a small CI machine.
  test: { include: ["src/**/*.test.{ts,tsx}"], testTimeout: 60_000, maxWorkers: "100%" },
};

/** The command is bundled with all that it imports, so that the installed package has no dependencies. */
const command: ViteUserConfig = {
  publicDir: false,
  plugins: [searchBox(nestedPackages), settingsSchema(), thirdPartyNotices(nestedPackages)],
  ssr: { noExternal: true },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    outDir: "dist-cli",
    rolldownOptions: { output: { entryFileNames: "adoc-explorer.js", chunkFileNames: "[name]-[hash].js" } },
  },
};

export default defineConfig(({ mode }) => (mode === "cli" ? command : page));
