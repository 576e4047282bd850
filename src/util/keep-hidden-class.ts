const latest = new Map<unknown, object>();

/**
 * Keeps the latest instance of a class alive. When a full garbage collection finds no instance, V8 forgets the class's
 * hidden class and drops all optimised code that depends on it. During indexing, that would happen after every batch.
 */
export function keepHiddenClass<Instance extends object>(instance: Instance): Instance {
  latest.set(instance.constructor, instance);
  return instance;
}
