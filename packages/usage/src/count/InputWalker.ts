import { getNamedType, isEnumType, isInputObjectType } from "graphql";
import type { GraphQLEnumType, GraphQLInputObjectType, GraphQLType } from "graphql";
import type { Member } from "../Use.js";
import { emptyInputMember, enumValueMember, inputFieldMember } from "./members.js";

/** Adds the input fields and enum values that a valid variable names. It takes the value as it was sent. */
export type InputWalker = (value: unknown, found: Set<Member>) => void;

const walkers = new WeakMap<GraphQLType, InputWalker>();

/** Undefined for a scalar, whose value is never looked at. */
export function walkerOf(wrapped: GraphQLType): InputWalker | undefined {
  const type = getNamedType(wrapped);
  if (!isEnumType(type) && !isInputObjectType(type)) return undefined;
  let walker = walkers.get(type);
  if (walker === undefined) {
    walker = throughLists(isEnumType(type) ? enumWalker(type) : objectWalker(type));
    walkers.set(type, walker);
  }
  return walker;
}

function throughLists(walkItem: InputWalker): InputWalker {
  return function walk(value, found): void {
    if (Array.isArray(value)) for (const item of value) walk(item, found);
    else if (value !== null && value !== undefined) walkItem(value, found);
  };
}

function enumWalker(type: GraphQLEnumType): InputWalker {
  return (name, found) => {
    const value = type.getValue(name as string);
    if (value) found.add(enumValueMember(type, value));
  };
}

function objectWalker(type: GraphQLInputObjectType): InputWalker {
  // Filled as fields are met, because input types refer to one another in circles.
  const steps = new Map<string, { readonly member: Member; readonly walk: InputWalker | undefined }>();
  return (value, found) => {
    const object = value as Record<string, unknown>;
    const names = Object.keys(object);
    if (names.length === 0) found.add(emptyInputMember(type));
    for (const name of names) {
      let step = steps.get(name);
      if (step === undefined) {
        const field = type.getFields()[name];
        if (field === undefined) continue;
        step = { member: inputFieldMember(type, field), walk: walkerOf(field.type) };
        steps.set(field.name, step);
      }
      found.add(step.member);
      step.walk?.(object[name], found);
    }
  };
}
