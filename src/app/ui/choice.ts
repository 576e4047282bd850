/** The props of a control that picks one of a few values. */
export interface ChoiceProps<Value extends string> {
  /** The control's accessible name. */
  label: string;
  /** The values on offer, in their order, each with the text that it is shown by. */
  options: Readonly<Partial<Record<Value, string>>>;
  value: Value;
  onChange: (value: Value) => void;
}

/** Returns the keys of a table of options with their own type, which `Object.keys` widens to `string`. */
export function valuesOf<Value extends string>(options: Partial<Record<Value, unknown>>): Value[] {
  return Object.keys(options) as Value[];
}
