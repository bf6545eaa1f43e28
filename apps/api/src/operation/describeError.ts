import { badInput, cannotShow, FacetError, joinPath, type FieldProblems } from "@facet/model";
import { GraphQLError } from "graphql";

export interface Told {
  readonly message: string;
  readonly extensions: Readonly<Record<string, unknown>>;
}

/** class-validator's report, as TypeGraphQL passes it on for the arguments of a hand-written resolver. */
interface Invalid {
  readonly property: string;
  readonly constraints?: Record<string, string>;
  readonly children?: readonly Invalid[];
}

const UNSHOWABLE = /^(Date|DateTime) cannot represent an invalid Date|^Float cannot represent.*: (NaN|-?Infinity)$/;

/** The value that was thrown. graphql-js wraps it once, and a value that is no Error twice. */
export function thrownValue(error: unknown): unknown {
  const inner = error instanceof GraphQLError ? (error.originalError ?? error) : error;
  return inner instanceof Error && inner.name === "NonErrorThrown"
    ? (inner as { thrownValue?: unknown }).thrownValue
    : inner;
}

/** What the caller may be told of an error, or undefined for one that must be masked. */
export function describeError(error: unknown): Told | undefined {
  const thrown = thrownValue(error);
  if (thrown instanceof FacetError) return thrown;
  if (!(error instanceof GraphQLError)) return undefined;
  const { validationErrors, ...rest } = error.extensions ?? {};
  const extensions = Object.fromEntries(
    Object.entries(rest).filter(([name]) => name !== "http" && name !== "unexpected"),
  );
  if (Array.isArray(validationErrors)) return badInput(problemsOf(validationErrors as Invalid[], ""));

  if (error.path !== undefined && UNSHOWABLE.test(error.message)) return cannotShow("This field");

  // Before execution there is no path, and a code says that graphql-js or Yoga has refused the request.
  const refused = error.path === undefined && /^(GRAPHQL_|BAD_REQUEST|OPERATION_)/.test(String(extensions.code));
  if (!refused && !(thrown instanceof GraphQLError)) return describePrismaError(thrown);
  if (extensions.code === "INTERNAL_SERVER_ERROR") return undefined;
  if (extensions.code !== undefined) return { message: error.message, extensions };
  const argument = /^Argument "(\w+)"/.exec(error.message)?.[1];
  if (argument !== undefined) return badInput({ [argument]: error.message });
  // The executors' own complaints about a resolver's result, which quote it.
  const faulty =
    (error.path !== undefined && thrown === error) ||
    /cannot represent|^Cannot return null|^Expected |^Abstract type|^Runtime Object/.test(error.message);
  return faulty ? undefined : { message: error.message, extensions: { ...extensions, code: "BAD_USER_INPUT" } };
}

function problemsOf(failures: readonly Invalid[], path: string): FieldProblems {
  const problems: FieldProblems = {};
  for (const { property, constraints, children = [] } of failures) {
    if (constraints) problems[joinPath(path, property)] = `${Object.values(constraints).join("; ")}.`;
    Object.assign(problems, problemsOf(children, joinPath(path, property)));
  }
  return problems;
}

/** Prisma refuses some things before PostgreSQL sees them. Its messages quote code, so they are not passed on. */
function describePrismaError(thrown: unknown): Told | undefined {
  if (!(thrown instanceof Error) || thrown.name !== "PrismaClientKnownRequestError") return undefined;
  // Prisma fails a whole read for one list that holds a NULL or another list.
  const column =
    (thrown as { code?: string }).code === "P2023" ? /in column '(.+?)\[\d+\]'/.exec(thrown.message)?.[1] : undefined;
  if (column !== undefined) return cannotShow(`The column ${column}`);
  switch ((thrown as { code?: string }).code) {
    case "P2025":
      return new FacetError("NOT_FOUND", "A row that the operation needs does not exist.");
    case "P2029":
    case "P2035":
      return new FacetError(
        "LIMIT_EXCEEDED",
        "A filter has too many values (a statement takes 32766). Send them in parts.",
        {
          limit: "statement parameters",
          value: 32_766,
        },
      );
    default:
      return undefined;
  }
}
