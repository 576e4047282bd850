// Types for calling an API's methods by name. Comlink cannot carry an `AbortSignal`, so a cancellable call is sent as
// its name, its arguments and an id.

export type CallArguments<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: infer Args) => unknown ? Args : never;
};

export type CallResults<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: never) => Promise<infer Result> ? Result : never;
};

/** Restates the methods of `Api` in a form that lets TypeScript match a name to its arguments and its result. */
export type CallTable<Api> = {
  [Name in keyof Api]: (...args: CallArguments<Api>[Name]) => Promise<CallResults<Api>[Name]>;
};
