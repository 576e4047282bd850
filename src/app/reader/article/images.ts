import { destinationKey, type Rendering } from "../../../protocol/types.ts";
import { client, libraryReady } from "../../explorer/use-library.ts";

const REMOTE = /^(?:https?:)?\/\//i;

/**
 * Loads the sanitised images from the library, and turns each remote one into a button that loads it. Aborting `signal`
 * frees their object URLs.
 */
export function showImages(fragment: DocumentFragment, { images }: Rendering, signal: AbortSignal): void {
  for (const image of fragment.querySelectorAll("img")) {
    const { source = "", target = source, imagesdir = "" } = image.dataset;
    image.alt ||= target.startsWith("data:") ? "" : target.replace(/^.*\//, "");
    if (source.startsWith("data:image/")) image.src = source;
    else if (REMOTE.test(source)) offerRemote(image, source.replace(/^\/\//, "https://"));
    else {
      image.hidden = true;
      const missing = () => image.replaceWith(note(`Image not in the library: ${target}`));
      const file =
        images.get(destinationKey("image", target, imagesdir)) ?? images.get(destinationKey("image", target));
      readFromLibrary(file?.path).then(async (blob) => {
        if (!blob || signal.aborted) return missing();
        image.onerror = () => image.replaceWith(note(`Image cannot be shown: ${target}`));
        image.src = await imageAddress(blob, signal);
        image.hidden = false;
      }, missing);
    }
  }
}

async function readFromLibrary(path: string | undefined): Promise<Blob | null> {
  // A running load may still bring the image, and the document is then rendered again.
  if (path === undefined) await libraryReady();
  return path === undefined ? null : client.read("readFile", [path]);
}

/**
 * Returns a URL for an image. A `blob:` URL has the page's origin, where an SVG opened in its own tab could run script,
 * so an SVG gets a `data:` URL.
 */
async function imageAddress(image: Blob, signal: AbortSignal): Promise<string> {
  if (image.type === "image/svg+xml") {
    const reader = new FileReader();
    reader.readAsDataURL(image);
    await new Promise((resolve) => reader.addEventListener("loadend", resolve));
    return String(reader.result);
  }
  const address = URL.createObjectURL(image);
  signal.addEventListener("abort", () => URL.revokeObjectURL(address));
  return address;
}

function offerRemote(image: HTMLImageElement, address: string): void {
  const host = URL.canParse(address) ? new URL(address).host : address;
  const button = document.createElement("button");
  button.type = "button";
  button.className = "reader-remote-image";
  button.title = address;
  button.textContent = `Load image from ${host}${image.alt && `: ${image.alt}`}`;
  button.onclick = (event) => {
    // The image may be inside a link, which this click must not follow.
    event.preventDefault();
    event.stopPropagation();
    image.onerror = () => image.replaceWith(note(`Image did not load: ${address}`));
    image.referrerPolicy = "no-referrer";
    image.src = address;
    button.closest<HTMLElement>(".reader-scroll")?.focus({ preventScroll: true });
    button.replaceWith(image);
  };
  image.replaceWith(button);
}

function note(text: string): HTMLElement {
  const element = document.createElement("span");
  element.className = "doc-reader-note";
  element.textContent = text;
  return element;
}
