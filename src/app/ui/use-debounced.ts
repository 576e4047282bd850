import { startTransition, useEffect, useState } from "react";

const PAUSE_MILLISECONDS = 300;

/**
 * Returns `value` once it has stopped changing for a moment, which keeps costly renders out of the way of typing. An
 * undefined value is skipped, so a failed search leaves the last answer on show.
 */
export function useDebounced<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    if (value === undefined) return;
    const timer = setTimeout(() => startTransition(() => setSettled(value)), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
