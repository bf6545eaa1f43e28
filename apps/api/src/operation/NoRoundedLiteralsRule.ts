import { badInput, ExactNumber, isLongNumber } from "@facet/model";
import { getNamedType, GraphQLError, GraphQLFloat, isScalarType, Kind } from "graphql";
import type { ASTNode, ASTVisitFn, ASTVisitor, FloatValueNode, GraphQLNamedType, IntValueNode } from "graphql";
import type { ValidationContext } from "graphql";

type NumberNode = IntValueNode | FloatValueNode;

/** A number in the text is valid only if its scalar, such as `JSON`, would not round it. A `Float` is meant to. */
export function NoRoundedLiteralsRule(context: ValidationContext): ASTVisitor {
  const check: ASTVisitFn<NumberNode> = (node, _key, parent, _path, ancestors) => {
    if (!isLongNumber(node.value)) return;
    const number = new ExactNumber(node.value);
    const type = getNamedType(context.getInputType());
    if (!(type === GraphQLFloat ? number.isOutOfRange : number.isRounded && readsAsFloat(type, node))) return;
    const { message, extensions } = badInput({ [pathOf([...ancestors, parent, node])]: number.problem });
    context.reportError(new GraphQLError(message, { nodes: node, extensions: { ...extensions } }));
  };
  return { IntValue: check, FloatValue: check };
}

/** There is no type inside an object that a scalar reads. */
function readsAsFloat(type: GraphQLNamedType | undefined, node: NumberNode): boolean {
  try {
    return !isScalarType(type) || typeof type.parseLiteral(node) === "number";
  } catch {
    // Another rule reports what the scalar refuses.
    return false;
  }
}

/** From the argument or the variable down to the last of these nodes, among which are the lists that hold them. */
function pathOf(line: readonly (ASTNode | readonly ASTNode[] | undefined)[]): string {
  const nodes = line.filter((one): one is ASTNode => one !== undefined && "kind" in one);
  const steps = nodes.flatMap((node, index): string | number | [] => {
    if (node.kind === Kind.ARGUMENT || node.kind === Kind.OBJECT_FIELD) return node.name.value;
    if (node.kind === Kind.VARIABLE_DEFINITION) return node.variable.name.value;
    return node.kind === Kind.LIST ? node.values.findIndex((item) => item === nodes[index + 1]) : [];
  });
  return steps.join(".");
}
