import { isPlainObject, type Caller } from "@facet/model";

function copyData<T>(value: T, copies = new Map<unknown, object>()): T {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [name, item] of Object.entries(value)) Object.defineProperty(copy, name, held(copyData(item, copies)));
  return copy as T;
}

function held(value: unknown): PropertyDescriptor {
  return { value, enumerable: true, writable: true, configurable: true };
}

/** The caller as it is now, whatever the project does to its own object later. Its other members come along. */
export function copyCaller(caller: Caller): Caller {
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(caller);
  for (const name of ["sub", "roles", "claims", "label"] as const) {
    if (name in caller) members[name] = held(copyData(caller[name]));
  }
  return Object.create(Object.getPrototypeOf(caller) as object | null, members) as Caller;
}
