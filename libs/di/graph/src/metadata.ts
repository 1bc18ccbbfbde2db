// Nest keeps what its decorators were given as metadata, which has no types.

export function read(object: unknown, property: string): unknown {
  return Reflect.get(Object(object), property);
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The list that a decorator has stored on a class under `name`. */
export function metadataOf(target: unknown, name: string): unknown[] {
  return typeof target === 'function' ? listOf(Reflect.getMetadata(name, target)) : [];
}
