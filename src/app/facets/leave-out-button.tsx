import { EyeOff } from "lucide-react";
import type { FacetName } from "../../protocol/types.ts";
import { IconButton } from "../ui/button.tsx";
import { toggleFilter } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";
import { fullLabel } from "./labels.ts";

export function LeaveOutButton({ facet, value, isExcluded }: { facet: FacetName; value: string; isExcluded: boolean }) {
  return (
    <IconButton
      icon={EyeOff}
      size="small"
      className="facet-leave-out"
      label={`Leave out ${fullLabel(facet, value)}`}
      aria-pressed={isExcluded}
      onPress={() => setView((view) => toggleFilter(view, "excluded", facet, value))}
    />
  );
}
