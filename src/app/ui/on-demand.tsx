import { type ComponentType, memo, useEffect, useState } from "react";
import { ErrorBoundary } from "./error-boundary.tsx";

/**
 * Wraps a component so that its code loads when it is first shown, inside an error boundary of its own. Unlike
 * `React.lazy`, it renders as soon as the code is there, whereas Suspense holds its fallback for at least 300 ms.
 */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  let Loaded: ComponentType<Props> | undefined;

  function Loader(props: Props) {
    const [outcome, setOutcome] = useState<"waiting" | "loaded" | "failed">(Loaded ? "loaded" : "waiting");
    useEffect(() => {
      if (outcome !== "waiting") return;
      load().then(
        (component) => {
          Loaded = component;
          setOutcome("loaded");
        },
        () => setOutcome("failed"),
      );
    }, [outcome]);
    if (outcome === "failed") throw new Error("Its code did not load. Check the connection, then reload.");
    return Loaded ? <Loaded {...props} /> : null;
  }

  return memo(function OnDemand(props: Props) {
    return (
      <ErrorBoundary>
        <Loader {...props} />
      </ErrorBoundary>
    );
  });
}
