import { useState } from "react";

/**
 * Works like `useState`, but returns to `initial` for each new query. A long list that stayed expanded would slow down
 * typing.
 */
export function useStatePerQuery<Value>(query: string, initial: Value): [Value, (value: Value) => void] {
  const [state, setState] = useState({ query, value: initial });
  return [state.query === query ? state.value : initial, (value) => setState({ query, value })];
}
