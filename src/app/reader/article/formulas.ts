import DOMPurify from "dompurify";
import "temml/dist/Temml-Local.css";
import type { Rendering } from "../../../protocol/types.ts";

/**
 * Temml lays formulas out with inline styles. This matches the styles that could fetch something or draw outside the
 * formula.
 */
const UNSAFE_STYLE = /url|image|fixed|\\/i;

/** Replaces the source of each formula with its MathML. A formula that holds a match is marked as a whole. */
export function showFormulas(fragment: DocumentFragment, { formulas }: Rendering): void {
  for (const element of fragment.querySelectorAll<HTMLElement>("[data-formula]")) {
    const mathMl = formulas[Number(element.dataset.formula)];
    if (!mathMl) continue;
    const isBlock = element.localName === "pre";
    const holder = element.ownerDocument.createElement(isBlock ? "div" : "span");
    holder.className = isBlock ? "reader-formula-block" : "reader-formula";
    // A wide formula scrolls sideways, which must be possible by keyboard.
    if (isBlock) holder.tabIndex = 0;
    let innermost: HTMLElement = holder;
    for (const mark of element.querySelectorAll("mark")) {
      mark.replaceChildren();
      innermost = innermost.appendChild(mark);
    }
    innermost.append(sanitiseMathMl(mathMl));
    element.replaceWith(holder);
  }
}

function sanitiseMathMl(mathMl: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(mathMl, {
    USE_PROFILES: { mathMl: true },
    ADD_TAGS: ["span"],
    ADD_ATTR: ["class", "style"],
    FORBID_ATTR: ["href", "id", "src"],
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) return document.createDocumentFragment();
  for (const element of fragment.querySelectorAll("[style]"))
    if (UNSAFE_STYLE.test(element.getAttribute("style") ?? "")) element.removeAttribute("style");
  return fragment;
}
