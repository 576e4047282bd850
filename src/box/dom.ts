/** Strings among the children become text, so nothing from a page or a query is ever read as markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const created = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) created.setAttribute(key, value);
  created.append(...children);
  return created;
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const created = element("button", { type: "button" }, label);
  created.addEventListener("click", onClick);
  return created;
}

/** Adds a constructed style sheet, which needs no request, is allowed by any content security policy, and is no DOM node. */
export function addStyles(root: DocumentOrShadowRoot, css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return sheet;
}

/** Creates an element whose shadow root keeps the site's CSS and the box's apart. */
export function shadowHost(css: string, ...children: Node[]): { host: HTMLElement; root: ShadowRoot } {
  const host = document.createElement("adoc-search");
  const root = host.attachShadow({ mode: "open" });
  addStyles(root, css);
  root.append(...children);
  return { host, root };
}
