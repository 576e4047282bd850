/**
 * Reads and writes one value in the URL. `read` never throws: it returns the default for an absent or malformed
 * parameter. `write` omits the default, and leaves other parameters alone.
 */
export interface Param<Value> {
  read(params: URLSearchParams): Value;
  write(params: URLSearchParams, value: Value): void;
}

function singleParam<Value>(name: string, fallback: Value, parse: (text: string) => Value | undefined): Param<Value> {
  return {
    read(params) {
      const text = params.get(name);
      return (text ? parse(text) : undefined) ?? fallback;
    },
    write(params, value) {
      if (value === fallback) params.delete(name);
      else params.set(name, String(value));
    },
  };
}

export function textParam(name: string): Param<string> {
  return singleParam(name, "", (text) => text);
}

export function optionalTextParam(name: string): Param<string | null> {
  return singleParam<string | null>(name, null, (text) => text);
}

/** Makes a parameter with a fixed set of values. The first is the default, unless `fallback` is given. */
export function optionParam<const Value extends string>(
  name: string,
  options: readonly Value[],
  fallback: NoInfer<Value> = options[0],
): Param<Value> {
  return singleParam<Value>(name, fallback, (text) => options.find((option) => option === text));
}

export function optionalOptionParam<const Value extends string>(name: string, options: readonly Value[]) {
  return singleParam<Value | null>(name, null, (text) => options.find((option) => option === text));
}

/** Makes a boolean parameter, which is written as `name=on`. */
export function switchParam(name: string): Param<boolean> {
  const option = optionParam(name, ["off", "on"]);
  return {
    read: (params) => option.read(params) === "on",
    write: (params, isOn) => option.write(params, isOn ? "on" : "off"),
  };
}

/** Makes a parameter for a whole number from 0 up. */
export function numberParam<Fallback extends number | null>(name: string, fallback: Fallback) {
  return singleParam<number | Fallback>(name, fallback, (text) => (/^\d{1,15}$/.test(text) ? Number(text) : undefined));
}

/** Makes a parameter for a whole number that may be negative. */
export function integerParam(name: string) {
  return singleParam<number | null>(name, null, (text) => (/^-?\d{1,15}$/.test(text) ? Number(text) : undefined));
}

/** Makes a repeatable parameter. Reading drops empty and duplicate values. */
export function listParam(name: string): Param<readonly string[]> {
  return {
    read: (params) => [...new Set(params.getAll(name))].filter(Boolean),
    write(params, values) {
      // An unchanged list keeps its position among the parameters, so that an equal view has an equal address.
      if (JSON.stringify(params.getAll(name)) === JSON.stringify(values)) return;
      params.delete(name);
      for (const value of values) params.append(name, value);
    },
  };
}

/** Makes one parameter for an object, given a parameter for each of its parts. `write` skips undefined parts. */
export function objectParam<Value extends object>(parts: { readonly [Key in keyof Value]: Param<Value[Key]> }) {
  const keys = Object.keys(parts) as (keyof Value)[];
  return {
    read: (params: URLSearchParams) => Object.fromEntries(keys.map((key) => [key, parts[key].read(params)])) as Value,
    write(params: URLSearchParams, value: Partial<Value>): void {
      for (const key of keys) if (value[key] !== undefined) parts[key].write(params, value[key]);
    },
  };
}

/**
 * Returns a query string such as "?q=a", or "" if there are no parameters. Slashes, colons and commas stay unescaped,
 * which is legal and easier to read.
 */
export function toSearch(params: URLSearchParams): string {
  const text = params.toString().replace(/%(?:2F|3A|2C)/g, decodeURIComponent);
  return text && `?${text}`;
}
