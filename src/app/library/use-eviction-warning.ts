import { useEffect } from "react";
import { readLocal, writeLocal } from "../../client/local-storage.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { toast } from "../ui/toast.tsx";

export const EVICTION_WARNING =
  "This browser may delete the library and your saved searches when it is short of space, or, in Safari, after a week of use without a visit here. Export a zip to keep a copy.";

/** Says once in each browser that it has refused to keep the library for good. The Library panel goes on saying it. */
export function useEvictionWarning(openPanel: () => void): void {
  const isRefused = useLibraryPart((library) => library.isPersistent === false);
  useEffect(() => {
    if (!isRefused || readLocal("warned-of-eviction") !== null) return;
    writeLocal("warned-of-eviction", "yes");
    toast("This browser may delete the library and your saved searches by itself.", {
      label: "Keep a copy",
      run: openPanel,
    });
  }, [isRefused, openPanel]);
}
