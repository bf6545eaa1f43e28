import { Decimal } from "@prisma/client/runtime/client";
import { GraphQLError, GraphQLScalarType, Kind, type ValueNode } from "graphql";

export {
  GraphQLDate as DateScalar,
  GraphQLDateTime as DateTimeScalar,
  GraphQLJSON as JSONScalar,
  GraphQLTime as TimeScalar,
  GraphQLUUID as UUIDScalar,
} from "graphql-scalars";

/** A number literal is read from its text, so that it keeps every digit. */
function literalText(node: ValueNode): string | undefined {
  return node.kind === Kind.STRING || node.kind === Kind.INT || node.kind === Kind.FLOAT ? node.value : undefined;
}

function parseBigInt(value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "string" && /^[+-]?\d{1,100}$/.test(value)) return BigInt(value);
  if (typeof value === "number" && Number.isSafeInteger(value)) return BigInt(value);
  throw new GraphQLError('A BigInt is a whole number in a string, such as "9007199254740993".');
}

/** graphql-scalars' BigInt switches between numbers and strings by size; this one is always a string. */
export const BigIntScalar = new GraphQLScalarType({
  name: "BigInt",
  description: "A whole number of any size, as a string.",
  serialize: (value) => parseBigInt(value).toString(),
  parseValue: parseBigInt,
  parseLiteral: (node) => parseBigInt(literalText(node)),
  extensions: { codegenScalarType: "string" },
});

/** The exponent is short so that writing every digit out stays cheap. */
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;
const PLAIN_DECIMAL = /^(0|[1-9]\d{0,30})(?:(\.\d{0,30}[1-9])0*|\.0+)?$/;

/** Every digit and no exponent, or undefined for what is not a finite number. */
export function decimalText(value: unknown): string | undefined {
  if (Decimal.isDecimal(value)) return value.isFinite() ? value.toFixed() : undefined;
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint") return undefined;
  // An import checks millions of these, and most need only lose their trailing zeros.
  const [, whole, fraction] = PLAIN_DECIMAL.exec(String(value)) ?? [];
  if (whole !== undefined) return fraction === undefined ? whole : whole + fraction;
  return DECIMAL.test(String(value)) ? new Decimal(String(value)).toFixed() : undefined;
}

function parseDecimal(value: unknown): string {
  const text = decimalText(value);
  if (text === undefined) throw new GraphQLError('A Decimal is a number in a string, such as "19.99".');
  return text;
}

export const DecimalScalar = new GraphQLScalarType({
  name: "Decimal",
  description: "An exact decimal number, as a string with every digit and no exponent.",
  // PostgreSQL's numeric can hold NaN and the infinities.
  serialize: (value) => (Decimal.isDecimal(value) ? value.toFixed() : parseDecimal(value)),
  parseValue: parseDecimal,
  parseLiteral: (node) => parseDecimal(literalText(node)),
  extensions: { codegenScalarType: "string" },
});

function parseBytes(value: unknown): Buffer {
  if (typeof value === "string") {
    const bytes = Buffer.from(value, "base64");
    if (bytes.toString("base64") === value.padEnd(Math.ceil(value.length / 4) * 4, "=")) return bytes;
  }
  throw new GraphQLError('Bytes are a base64 string, such as "aGk=".');
}

export const BytesScalar = new GraphQLScalarType({
  name: "Bytes",
  description: "Binary data, as a base64 string.",
  serialize: (value) => (value instanceof Uint8Array ? Buffer.from(value) : parseBytes(value)).toString("base64"),
  parseValue: parseBytes,
  parseLiteral: (node) => parseBytes(node.kind === Kind.STRING ? node.value : undefined),
  extensions: { codegenScalarType: "string" },
});
