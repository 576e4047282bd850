import { useLayoutEffect, useState } from "react";
import { capabilitiesOf } from "../../protocol/types.ts";
import { ExamplesMenu } from "../drop/examples-menu.tsx";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { useOfflineCopy } from "../offline/use-offline-copy.ts";
import { Notice } from "../ui/notice.tsx";
import { useViewPart } from "../view/use-view.ts";
import { collectionAt, hostedUrlOf, isForeign, SAMPLE_URL, SITE, showOwnLibrary } from "./library-address.ts";
import { useFolderChanges } from "./use-folder-changes.ts";

/**
 * Opens the library that the URL asks for, and says which one is open. A collection on another origin needs the user's
 * consent first.
 */
export function HostedNotice() {
  const wanted = hostedUrlOf(useViewPart("library"));
  const [agreed, setAgreed] = useState<readonly string[]>([]);
  const asking = wanted !== null && isForeign(wanted) && !agreed.includes(wanted);
  const url = asking ? null : wanted;
  const loaded = useLibraryPart(
    ({ hostedUrl, phase, documents }) => hostedUrl === url && phase === "ready" && documents > 0,
  );

  useLayoutEffect(() => void client.open(collectionAt(url)), [url]);
  useOfflineCopy(capabilitiesOf(collectionAt(url)).keepOffline, loaded);
  useFolderChanges(useLibraryPart(({ can, hostedUrl }) => (can.followEdits ? hostedUrl : null)));

  if (asking) return <Consent url={wanted} onAgree={() => setAgreed([...agreed, wanted])} />;
  if (url === null || url === SITE?.url || !loaded) return null;

  const sample = url === SAMPLE_URL;
  const leave = { label: sample ? "Leave the sample" : "Go to my library", run: showOwnLibrary };
  return (
    <Notice actions={[leave]} menu={sample && <ExamplesMenu />}>
      {sample ? (
        "This is the sample. Drop a folder anywhere to search your own."
      ) : (
        <>
          This collection comes from <strong>{url.replace(/^https?:\/\/|\?.*/g, "")}</strong>. Your own library is
          untouched.
        </>
      )}
    </Notice>
  );
}

function Consent({ url, onAgree }: { url: string; onAgree: () => void }) {
  const { host, pathname } = new URL(url);
  const actions = [
    { label: "Download and open", run: onAgree, isPrimary: true },
    { label: "No, thanks", run: showOwnLibrary },
  ];
  return (
    <Notice tone="warning" actions={actions}>
      This link opens a collection from another site, <strong>{host}</strong> ({pathname}). That site will see the
      download, but not your searches or your library.
    </Notice>
  );
}
