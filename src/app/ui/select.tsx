import type { ComponentProps } from "react";

interface SelectProps<Value> extends Pick<ComponentProps<"select">, "id" | "className" | "aria-label"> {
  /** The values on offer. A list that allows "none" holds null. */
  values: readonly Value[];
  /** Returns the text that a value is shown by. Without it, the value itself is shown. */
  labelOf?: (value: Value) => string;
  value: Value;
  onChange: (value: Value) => void;
}

/** Shows the browser's own drop-down list. */
export function Select<Value extends string | null>(props: SelectProps<Value>) {
  const { values, labelOf = String, value, onChange, className = "", ...select } = props;
  return (
    <select
      {...select}
      className={`input ${className}`}
      value={value ?? ""}
      onChange={({ target }) => onChange(values[target.selectedIndex])}
    >
      {values.map((each) => (
        <option key={each} value={each ?? ""}>
          {labelOf(each)}
        </option>
      ))}
    </select>
  );
}
