import { ToggleButton, ToggleButtonGroup } from "react-aria-components";
import { type ChoiceProps, valuesOf } from "./choice.ts";
import "./segmented.css";

/** Lets the user pick one of a few options that are all visible. To a screen reader it is a radio group. */
export function Segmented<Value extends string>({ label, options, value, onChange }: ChoiceProps<Value>) {
  const values = valuesOf(options);
  return (
    <ToggleButtonGroup
      className="segmented"
      aria-label={label}
      disallowEmptySelection
      selectedKeys={[value]}
      onSelectionChange={(keys) => onChange(values.find((each) => keys.has(each)) ?? value)}
    >
      {values.map((each) => (
        <ToggleButton key={each} id={each} className="segment">
          {options[each]}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
