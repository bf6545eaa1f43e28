import { ExactNumber, limitExceeded, type FacetError, type Limits } from "@facet/model";
import { Lexer, Source, TokenKind } from "graphql";

/** Inline fragments and introspection nest without counting as depth. This only keeps the parser's stack safe. */
export const SPARE_NESTING = 100;

export function tooDeep(limits: Limits): FacetError {
  return limitExceeded(limits, "depth", "The selection is nested too deeply", "Split it into several operations.");
}

function inputTooDeep(limits: Limits): FacetError {
  return limitExceeded(limits, "inputDepth", "An input is nested too deeply", "Flatten it: AND and OR take lists.");
}

/** Refuses text that would cost too much to parse, in one pass over its tokens that stops at the first excess. */
export function checkSource(text: string, limits: Limits, used = { tokens: 0 }): void {
  const lexer = new Lexer(new Source(text));
  // A list of objects is one level of input, as it is one level of a filter.
  const open: { kind: TokenKind; counts: boolean }[] = [];
  let [aliases, parentheses, inputDepth] = [0, 0, 0];

  for (let { kind } = lexer.advance(); kind !== TokenKind.EOF; { kind } = lexer.advance()) {
    if (++used.tokens > limits.tokens) {
      throw limitExceeded(limits, "tokens", "The operation's text is too long", "Pass large inputs as variables.");
    }
    if (kind === TokenKind.PAREN_L) parentheses++;
    else if (kind === TokenKind.PAREN_R) parentheses--;
    else if (kind === TokenKind.COLON && parentheses === 0 && ++aliases > limits.aliases) throw tooManyAliases(limits);
    else if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) {
      const counts = parentheses > 0 && (kind === TokenKind.BRACE_L || open.at(-1)?.kind === TokenKind.BRACKET_L);
      open.push({ kind, counts });
      if (counts && ++inputDepth > limits.inputDepth) throw inputTooDeep(limits);
      if (open.length > limits.depth + 2 * limits.inputDepth + SPARE_NESTING) throw tooDeep(limits);
    } else if ((kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) && open.pop()?.counts) inputDepth--;
  }
}

export function tooManyAliases(limits: Limits): FacetError {
  return limitExceeded(limits, "aliases", "The operation has too many aliases", "Read many rows with a list and `in`.");
}

/** Holds all that a request or a batch says to the nesting of its variables, so that any code may walk it. */
export function checkRequestDepth(params: unknown, limits: Limits): void {
  checkInputDepth(params, limits, -2);
}

/** Holds variables to the same nesting as inputs written in the text. */
export function checkInputDepth(value: unknown, limits: Limits, depth = -1, inList = false): void {
  if (typeof value !== "object" || value === null || value instanceof ExactNumber) return;
  const list = Array.isArray(value);
  const own = list && !inList ? depth : depth + 1;
  if (own > limits.inputDepth) throw inputTooDeep(limits);
  for (const item of list ? (value as unknown[]) : Object.values(value)) checkInputDepth(item, limits, own, list);
}
