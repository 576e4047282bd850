import { ChevronDown } from "lucide-react";
import { ANALYZER_NAMES, type AnalyzerName } from "../../protocol/types.ts";
import { Button } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { setView, useViewPart } from "../view/use-view.ts";

const ANALYZERS: Record<AnalyzerName, { label: string; purpose: string }> = {
  asciidoc: { label: "AsciiDoc", purpose: "For most searches: the text as a reader sees it." },
  standard: { label: "Standard", purpose: "For markup too: the file as Lucene splits it." },
  pattern: { label: "Pattern", purpose: "For counting projects: each name is one term." },
};

export function AnalyzerPicker() {
  const analyzer = useViewPart("analyzer");
  const { label } = ANALYZERS[analyzer];
  const trigger = (
    <Button variant="quiet" aria-label={`Analyzer: ${label}`} title="Analyzer: how text is split into words">
      <span className="analyzer-caption">Analyzer:</span>
      {label}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger} selectionMode="single" selectedKeys={[analyzer]}>
      {ANALYZER_NAMES.map((name) => (
        <MenuItem
          key={name}
          id={name}
          description={ANALYZERS[name].purpose}
          onAction={() => setView({ analyzer: name })}
        >
          {ANALYZERS[name].label}
        </MenuItem>
      ))}
    </Menu>
  );
}
