import type { HtmlTagDescriptor, Plugin } from "vite";

/** Names the files of `module` in the page. Otherwise they would be asked for only once the entry has run. */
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
