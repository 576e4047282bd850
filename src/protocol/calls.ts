// Calls by name that keep their types. Comlink cannot carry a signal, so a cancellable call crosses as its name,
// its arguments and an id.

export type CallArguments<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: infer Args) => unknown ? Args : never;
};

export type CallResults<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: never) => Promise<infer Result> ? Result : never;
};

/** The same methods as `Api`, in a form in which TypeScript can match a name to its arguments and its result. */
export type CallTable<Api> = {
  [Name in keyof Api]: (...args: CallArguments<Api>[Name]) => Promise<CallResults<Api>[Name]>;
};
