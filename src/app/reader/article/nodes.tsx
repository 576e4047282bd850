import { useCallback } from "react";

/** Mounts a DOM element that was made outside React. */
export function Nodes({ of }: { of: HTMLElement }) {
  const attach = useCallback((host: HTMLElement | null) => host?.replaceChildren(of), [of]);
  return <div ref={attach} />;
}
