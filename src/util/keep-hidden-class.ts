const latest = new Map<unknown, object>();

/**
 * Keeps the latest instance of a class alive. When a full collection finds none, V8 forgets its hidden class and
 * drops all optimised code that knew it. Between batches that would happen again and again.
 */
export function keepHiddenClass<Instance extends object>(instance: Instance): Instance {
  latest.set(instance.constructor, instance);
  return instance;
}
