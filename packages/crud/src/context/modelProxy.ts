import { delegateName, type Description, type ModelDescription } from "@facet/model";

const byDelegateName = new WeakMap<Description, Map<string, ModelDescription>>();

/** An object shaped like Prisma Client: `methods`, and for each model whatever `delegate` makes of it when asked. */
export function modelProxy(
  description: Description,
  methods: object,
  delegate: (model: ModelDescription) => object,
): object {
  const models =
    byDelegateName.get(description) ?? new Map([...description.stored.values()].map((m) => [delegateName(m), m]));
  byDelegateName.set(description, models);
  return new Proxy(methods as Record<string | symbol, unknown>, {
    get(known, name) {
      const model = typeof name === "string" && !Object.hasOwn(known, name) ? models.get(name) : undefined;
      return model ? (known[name] = delegate(model)) : known[name];
    },
  });
}

/** Prisma's `$transaction`. Inside a mutation it joins the mutation's. */
export function transactionMethod<C extends { inTransaction<T>(work: (context: C) => Promise<T>): Promise<T> }>(
  context: C,
  clientOf: (context: C) => unknown,
): (work: unknown) => Promise<unknown> {
  return (work) => {
    if (typeof work !== "function")
      throw new Error("Give $transaction a function: a list's calls would already be running.");
    return context.inTransaction(async (inner) => (work as (client: unknown) => unknown)(clientOf(inner)));
  };
}
