import { useMutation } from "@tanstack/react-query";
import { CloudDownload } from "lucide-react";
import { errorMessage } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { canWorkOffline, keepSiteOffline } from "./use-offline-copy.ts";

export function KeepOffline() {
  const isKept = useLibraryPart((library) => library.isKeptOffline);
  const keeping = useMutation({ mutationFn: keepSiteOffline });
  if (!canWorkOffline()) return null;
  if (isKept) return <p role="status">All of it is kept for offline use, until the site is built again.</p>;
  return (
    <>
      {keeping.isError && <Notice tone="danger">{errorMessage(keeping.error)}</Notice>}
      <p>
        <Button icon={CloudDownload} isPending={keeping.isPending} onPress={() => keeping.mutate()}>
          {keeping.isPending ? "Fetching the rest…" : "Keep for offline use"}
        </Button>
      </p>
    </>
  );
}
