import { ChevronDown, ChevronUp } from "lucide-react";
import { formatNumber, plural } from "../../util/format.ts";
import { IconButton } from "../ui/button.tsx";
import type { Position } from "./use-position.ts";

export function MatchStepper({ count, position: { current, step } }: { count: number; position: Position }) {
  if (count === 0) return null;
  return (
    <div className="reader-stepper">
      <span role="status" aria-label="Match">
        {current === null
          ? plural(count, "match", "matches")
          : `${formatNumber(current + 1)} of ${formatNumber(count)}`}
      </span>
      <IconButton icon={ChevronUp} label="Previous match" title="Previous match (p)" onPress={() => step(-1)} />
      <IconButton icon={ChevronDown} label="Next match" title="Next match (n)" onPress={() => step(1)} />
    </div>
  );
}
