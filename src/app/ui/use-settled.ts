import { startTransition, useEffect, useState } from "react";

const PAUSE_MILLISECONDS = 300;

/**
 * `value`, once it has stood still for a moment. Costly work then stays out of the way of typing.
 * Undefined is passed over, so a failed search leaves the last answer in sight.
 */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    if (value === undefined) return;
    const timer = setTimeout(() => startTransition(() => setSettled(value)), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
