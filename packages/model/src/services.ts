import { StartupError } from "./errors.js";

export type Environment = Readonly<Record<string, string | undefined>>;
type Token<T> = abstract new (...args: never[]) => T;

export interface Provider {
  readonly token: Token<unknown>;
  readonly create: (env: Environment) => unknown;
}

/** Says what a resolver gets for a constructor parameter of the type `token`. */
export function provide<T>(token: Token<T>, create: (env: Environment) => NoInfer<T>): Provider {
  return { token, create };
}

/** Makes one instance of each resolver class. Of two providers for one token, the later wins. */
export function createContainer(providers: readonly Provider[], env: Environment): { get(type: unknown): unknown } {
  const factories = new Map<unknown, Provider["create"]>(providers.map(({ token, create }) => [token, create]));
  const instances = new Map<unknown, unknown>();

  function construct(type: new (...args: unknown[]) => unknown): unknown {
    const needs = (Reflect.getMetadata("design:paramtypes", type) ?? []) as Token<unknown>[];
    const missing = needs.find((need) => !factories.has(need));
    if (missing) {
      throw new StartupError(
        `${type.name} asks for ${missing.name}, which nothing provides. ` +
          `Add provide(${missing.name}, ...) to the services of its module.`,
      );
    }
    return new type(...needs.map(get));
  }

  function get(type: unknown): unknown {
    if (!instances.has(type)) {
      const factory = factories.get(type);
      instances.set(type, factory ? factory(env) : construct(type as new () => unknown));
    }
    return instances.get(type);
  }

  return { get };
}
