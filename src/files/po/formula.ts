/** The C expression in `Plural-Forms`. It is parsed into closures, and never run as code. */

import { MAX_NESTING } from "../../ast/limits.ts";

export type Formula = (n: number) => number;

/** Real formulas have at most a few hundred characters. This bounds the stack. */
const MOST_LENGTH = 1000;
/** gettext counts in unsigned numbers, so that 0 - 1 is large. */
const WRAP_AROUND = 2 ** 32;

/** From the loosest to the tightest. */
const LEVELS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => (a < b ? a - b + WRAP_AROUND : a - b) },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];

/** Gives nothing for an expression that is malformed. */
export function parseFormula(source: string): Formula | undefined {
  if (source.length > MOST_LENGTH) return undefined;
  const tokens = source.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let at = 0;
  let isValid = true;
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;
  const expect = (token: string): void => {
    if (!accept(token)) isValid = false;
  };

  function conditional(): Formula {
    const test = binary(0);
    if (!accept("?")) return test;
    const ifTrue = conditional();
    expect(":");
    const ifFalse = conditional();
    return (n) => (test(n) !== 0 ? ifTrue(n) : ifFalse(n));
  }

  function binary(level: number): Formula {
    const operators = LEVELS[level];
    if (!operators) return unary();
    let result = binary(level + 1);
    for (let operate = operators[tokens[at] ?? ""]; operate; operate = operators[tokens[at] ?? ""]) {
      at++;
      const [apply, left, right] = [operate, result, binary(level + 1)];
      result = (n) => Number(apply(left(n), right(n)));
    }
    return result;
  }

  function unary(): Formula {
    if (accept("n")) return (n) => n;
    if (accept("!")) {
      const operand = unary();
      return (n) => Number(operand(n) === 0);
    }
    if (accept("(")) {
      const inner = conditional();
      expect(")");
      return inner;
    }
    const value = Number(tokens[at++]);
    if (Number.isNaN(value)) isValid = false;
    return () => value;
  }

  const parentheses = tokens.filter((token) => token === "(").length;
  const formula = parentheses <= MAX_NESTING ? conditional() : undefined;
  return isValid && at === tokens.length ? formula : undefined;
}
