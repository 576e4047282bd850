import type { HtmlTagDescriptor, Plugin } from "vite";

/** Adds preload links for `module` and its imports to the page. Otherwise they are fetched only after the entry has run. */
export function preloadApp(module: string): Plugin {
  return {
    name: "preload-app",
    transformIndexHtml: {
      order: "post",
      handler(html, { bundle = {} }) {
        const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
        const app = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(module)));
        const link = (rel: string, file: string): HtmlTagDescriptor => ({
          tag: "link",
          attrs: { rel, crossorigin: true, href: `./${file}` },
          injectTo: "head",
        });
        return chunks
          .filter((chunk) => (chunk === app || app?.imports.includes(chunk.fileName)) && !html.includes(chunk.fileName))
          .flatMap(({ fileName, viteMetadata }) => [
            link("modulepreload", fileName),
            ...Array.from(viteMetadata?.importedCss ?? [], (file) => link("stylesheet", file)),
          ]);
      },
    },
  };
}
