import { MenuSection, Separator } from "react-aria-components";
import { type AnalyzerName, type Mode, TEXT_DEFAULTS } from "../../protocol/types.ts";
import { valuesOf } from "../ui/choice.ts";
import { Menu, MenuButton, MenuItem, Submenu } from "../ui/menu.tsx";
import { setView, useViewPart, useViewValue } from "../view/use-view.ts";

type Texts<Value extends string> = Record<Value, { label: string; purpose: string }>;

const MODE_TEXTS: Texts<Mode> = {
  smart: { label: "Smart", purpose: "Questions and words as they are meant. Query syntax works too." },
  query: { label: "Query", purpose: "Exactly as typed: every word is required." },
  text: { label: "Exact text", purpose: "Every occurrence in the files, line by line, as grep finds them." },
};

// The pattern analyzer imitates Lucene's PatternTokenizer. It keeps the name of a software project that a document
// mentions, such as "Apache Commons Math", as one term.
const ANALYZERS: Texts<AnalyzerName> = {
  asciidoc: { label: "AsciiDoc", purpose: "For most searches: the text as a reader sees it." },
  standard: { label: "Standard", purpose: "For markup too: the file as Lucene splits it." },
  pattern: { label: "Pattern", purpose: "For counting projects: each name is one term." },
};

function itemsOf<Value extends string>(texts: Texts<Value>, choose: (value: Value) => void) {
  return valuesOf(texts).map((value) => (
    <MenuItem key={value} id={value} description={texts[value].purpose} onAction={() => choose(value)}>
      {texts[value].label}
    </MenuItem>
  ));
}

/** Shows the menu of modes and analyzers. Choosing any mode but exact text resets the options for exact text. */
export function ModePicker() {
  // A URL without a mode means "query", but typing into an empty box starts the smart mode, so that is shown.
  const mode = useViewValue(({ mode, query }) => mode ?? (query === "" ? "smart" : "query"));
  const analyzer = useViewPart("analyzer");
  const label =
    MODE_TEXTS[mode].label + (analyzer === "asciidoc" || mode === "text" ? "" : ` · ${ANALYZERS[analyzer].label}`);
  const trigger = (
    <MenuButton aria-label={`Mode: ${label}`} title="How the query is read">
      {label}
    </MenuButton>
  );
  return (
    <Menu trigger={trigger}>
      <MenuSection aria-label="Mode" selectionMode="single" selectedKeys={[mode]}>
        {itemsOf(MODE_TEXTS, (mode) => setView({ mode, textOptions: mode === "text" ? undefined : TEXT_DEFAULTS }))}
      </MenuSection>
      <Separator className="menu-separator" />
      <Submenu label="Analyzer" isDisabled={mode === "text"} selectionMode="single" selectedKeys={[analyzer]}>
        {itemsOf(ANALYZERS, (analyzer) => setView({ analyzer }))}
      </Submenu>
    </Menu>
  );
}
