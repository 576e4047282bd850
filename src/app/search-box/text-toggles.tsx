import { CaseSensitive, Regex, WholeWord } from "lucide-react";
import { IconButton } from "../ui/button.tsx";
import { setView, useViewPart } from "../view/use-view.ts";

const TOGGLES = [
  { option: "matchCase", label: "Match case", icon: CaseSensitive },
  { option: "wholeWord", label: "Whole word", icon: WholeWord },
  { option: "regex", label: "Regular expression", icon: Regex },
] as const;

export function TextToggles() {
  const options = useViewPart("textOptions");
  if (useViewPart("mode") !== "text") return null;
  return TOGGLES.map(({ option, label, icon }) => (
    <IconButton
      key={option}
      icon={icon}
      size="small"
      label={label}
      aria-pressed={options[option]}
      onPress={() => setView({ textOptions: { ...options, [option]: !options[option] } })}
    />
  ));
}
