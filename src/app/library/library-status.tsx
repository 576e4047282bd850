import { X } from "lucide-react";
import { useState } from "react";
import { plural } from "../../util/format.ts";
import { client, useLibrary } from "../explorer/use-library.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { describeAmount, describeStep } from "./describe.ts";
import { ProgressBar } from "./progress-bar.tsx";

export const LibraryPanel = onDemand(() => import("./library-panel.tsx").then((module) => module.LibraryPanel));

export function LibraryStatus() {
  const { phase, documents, progress, fetching } = useLibrary();
  const [open, setOpen] = useState(false);
  // The "checking" step only looks for files that the first listing missed, so the documents are already searchable and
  // stored.
  const isComplete = phase === "ready" || progress?.step === "checking";
  const loading = phase === "loading";

  return (
    <div className="library-status">
      <div role="status" aria-label="Library">
        <Button variant="link" title="Show the library" aria-haspopup="dialog" onPress={() => setOpen(true)}>
          {isComplete ? plural(documents, "document") : loading ? describeStep(progress) : "Opening"}
          {/* A screen reader gets the figures from the bar, and is not told of each step. */}
          {loading && (
            <span className="truncate" aria-hidden>
              {" "}
              {isComplete ? "· checking for more" : describeAmount(progress)}
            </span>
          )}
        </Button>
      </div>
      {loading && (
        <IconButton
          icon={X}
          label="Cancel"
          size="small"
          onPress={() => client.command(({ library }) => library.cancelLoad())}
        />
      )}
      {(loading || fetching) && <ProgressBar progress={progress ?? fetching} />}
      {open && <LibraryPanel onClose={() => setOpen(false)} />}
    </div>
  );
}
