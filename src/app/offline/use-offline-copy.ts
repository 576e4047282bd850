import { useEffect } from "react";
import { queryClient } from "../explorer/query-client.ts";
import { client } from "../explorer/use-library.ts";

/**
 * The service worker downloads the whole page. On a built site it waits in steps of this length until no search is
 * running, so that the first answer has the bandwidth even on a slow line.
 */
const HEAD_START_MILLISECONDS = 2000;

// Service workers exist only on https and localhost, and the dev server builds none.
export const canWorkOffline = () => import.meta.env.PROD && "serviceWorker" in navigator;

const register = () => navigator.serviceWorker.register("service-worker.js");

/**
 * Registers the service worker, which caches the page for use offline. A built site (`fetchesChunks`) does so only once
 * it has loaded.
 */
export function useOfflineCopy(fetchesChunks: boolean, isLoaded: boolean): void {
  const mayStart = canWorkOffline() && (isLoaded || !fetchesChunks);
  useEffect(() => {
    if (!mayStart) return;
    function registerWhenIdle() {
      if (fetchesChunks && queryClient.isFetching() > 0) return;
      clearInterval(timer);
      // A browser may refuse, as in a private window. The page then works as before, online.
      register().catch(() => {});
    }
    const timer = setInterval(registerWhenIdle, fetchesChunks ? HEAD_START_MILLISECONDS : 0);
    return () => clearInterval(timer);
  }, [mayStart, fetchesChunks]);
}

/** Caches the page and every chunk of the built site for use offline. Rejects with a message for the user. */
export async function keepSiteOffline(): Promise<void> {
  const failure = new Error("The page could not be kept for use offline. Try again.");
  const { installing } = await register();
  const isPageKept = new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    navigator.serviceWorker.ready.then(({ active }) => active?.postMessage(null, [port2]));
    installing?.addEventListener("statechange", () => installing.state === "redundant" && resolve(false));
  });
  if (!(await isPageKept)) throw failure;
  await client.call(({ library }) => library.keepOffline());
}
