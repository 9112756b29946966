/**
 * MF2's syntax, as of LDML 48.2: one rule for each production of `message.abnf`, under its name. The
 * productions for single tokens (names, literals, text and white space) are the scanner's.
 *
 * Chevrotain first runs each rule with dummy values to record the grammar, so actions only pass on what
 * they are given.
 */
import { EmbeddedActionsParser, type IOrAlt, type IToken, type ParserMethod } from "chevrotain";
import type * as Ast from "../ast/nodes.ts";
import { patternMessage } from "../ast/pattern.ts";
import type { Token } from "./tokens.ts";
import * as T from "./tokens.ts";

/** Where the tokens stop fitting the grammar. At the end of the source, `found` has no offset. */
export interface Mismatch {
  expected: string;
  found: IToken;
}

type Rule<Result> = ParserMethod<[], Result>;

const OPERAND = "a variable, a value or a function in braces";

let mismatch: Mismatch | undefined;

/**
 * Throws past Chevrotain's own errors, whose stack traces cost more than the parse. On the way out Chevrotain
 * also complains of the tokens left over, so the first mismatch is kept.
 */
function fail(expected = "", found: IToken | undefined): never {
  mismatch ??= { expected, found: found as IToken };
  throw mismatch;
}

/** A choice whose alternatives are made once, not on each call. */
function choice<Result>(
  expected: string,
  ...alternatives: (() => Result)[]
): { DEF: IOrAlt<Result>[]; ERR_MSG: string } {
  return { DEF: alternatives.map((ALT) => ({ ALT })), ERR_MSG: expected };
}

export class Grammar extends EmbeddedActionsParser {
  /** Whether nodes get a `range`. */
  ranges = false;

  /** @param validate Whether Chevrotain checks the grammar itself, which only a test needs. */
  constructor(validate = false) {
    super(T.TOKENS, {
      maxLookahead: 1,
      skipValidations: !validate,
      errorMessageProvider: {
        buildMismatchTokenMessage: ({ expected, actual }) => fail(expected.LABEL, actual),
        buildNotAllInputParsedMessage: ({ firstRedundant }) => fail("the end of the message", firstRedundant),
        buildNoViableAltMessage: ({ customUserDescription, actual }) =>
          fail(customUserDescription, actual[0]),
        buildEarlyExitMessage: ({ customUserDescription, actual }) => fail(customUserDescription, actual[0]),
      },
    });
    this.performSelfAnalysis();
  }

  /** `s`: white space must stand before the next token. */
  private s(): void {
    if (!this.RECORDING_PHASE && (this.LA(1) as Token).spaced === false) fail("a space", this.LA(1));
  }

  /** Gives the node the range from `first` to the last token consumed. */
  private from<Node extends Ast.Node | Ast.Variant | Ast.Option | Ast.Attribute>(
    first: IToken,
    node: Node,
  ): Node {
    if (this.ranges) node.range = [first.startOffset, (this.LA(0) as Token).end];
    return node;
  }

  /** Most placeholders end at once, and each optional part that is tried costs time. */
  private isAtClose(): boolean {
    return !this.RECORDING_PHASE && this.LA(1).tokenType === T.Close;
  }

  /** `*(s option)` */
  private options(): Ast.Option[] {
    const options: Ast.Option[] = [];
    if (this.isAtClose()) return options;
    this.MANY1(() => {
      this.s();
      options.push(this.SUBRULE(this.option_));
    });
    return options;
  }

  /** `*(s attribute)` */
  private attributes(node: Ast.Expression | Ast.Markup): void {
    if (this.isAtClose()) return;
    this.MANY2(() => {
      this.s();
      node.attributes ??= [];
      node.attributes.push(this.SUBRULE(this.attribute));
    });
  }

  /** `[s function] *(s attribute) o "}"`, the end of an expression with an operand. */
  private afterOperand(open: IToken, arg: Ast.Literal | Ast.VariableReference): Ast.Expression {
    const node: Ast.Expression = { type: "expression", arg };
    this.OPTION(() => {
      this.s();
      node.annotation = this.SUBRULE(this.function);
    });
    this.attributes(node);
    this.CONSUME(T.Close);
    return this.from(open, node);
  }

  private readonly messages = choice(
    "a message",
    () => this.SUBRULE(this.complexMessage),
    () => this.SUBRULE(this.simpleMessage),
  );
  readonly message: Rule<Ast.Message> = this.RULE("message", () => this.OR(this.messages));

  readonly simpleMessage: Rule<Ast.Message> = this.RULE("simple-message", () =>
    patternMessage(this.SUBRULE(this.pattern)),
  );

  private readonly elements = choice<Ast.PatternElement>(
    OPERAND,
    () => {
      const text = this.CONSUME(T.Text);
      return this.from(text, { type: "text", value: text.image });
    },
    () => ({
      type: "expression",
      arg: { type: "variable-reference", name: this.CONSUME(T.BareVariable).image },
    }),
    () => this.SUBRULE(this.placeholder),
  );
  readonly pattern: Rule<Ast.Pattern> = this.RULE("pattern", () => {
    const pattern: Ast.Pattern = [];
    this.MANY(() => {
      pattern.push(this.OR(this.elements));
    });
    return pattern;
  });

  private readonly placeholders = choice<Ast.Expression | Ast.Markup>(
    OPERAND,
    () => this.SUBRULE(this.expression),
    () => this.SUBRULE(this.markup),
  );
  readonly placeholder: Rule<Ast.Expression | Ast.Markup> = this.RULE("placeholder", () =>
    this.OR(this.placeholders),
  );

  readonly complexMessage: Rule<Ast.Message> = this.RULE("complex-message", () => {
    const declarations: Ast.Declaration[] = [];
    this.MANY(() => {
      declarations.push(this.SUBRULE(this.declaration));
    });
    const { selectors, variants } = this.SUBRULE(this.complexBody);
    return { declarations, selectors, variants };
  });

  private readonly declarations = choice<Ast.Declaration>(
    ".input or .local",
    () => this.SUBRULE(this.inputDeclaration),
    () => this.SUBRULE(this.localDeclaration),
  );
  readonly declaration: Rule<Ast.Declaration> = this.RULE("declaration", () => this.OR(this.declarations));

  private readonly bodies = choice<Omit<Ast.Message, "declarations">>(
    '.input, .local, .match or "{{"',
    () => ({ selectors: [], variants: [{ matches: [], pattern: this.SUBRULE(this.quotedPattern) }] }),
    () => this.SUBRULE(this.matcher),
  );
  readonly complexBody: Rule<Omit<Ast.Message, "declarations">> = this.RULE("complex-body", () =>
    this.OR(this.bodies),
  );

  readonly inputDeclaration: Rule<Ast.InputVariable> = this.RULE(
    "input-declaration",
    (): Ast.InputVariable => {
      const keyword = this.CONSUME(T.Input);
      const { arg, annotation, attributes } = this.SUBRULE(this.variableExpression);
      const node: Ast.InputVariable = { type: "input-variable", name: (arg as Ast.VariableReference)?.name };
      if (annotation) node.annotation = annotation;
      if (attributes) node.attributes = attributes;
      return this.from(keyword, node);
    },
  );

  readonly localDeclaration: Rule<Ast.LocalVariable> = this.RULE(
    "local-declaration",
    (): Ast.LocalVariable => {
      const keyword = this.CONSUME(T.Local);
      this.s();
      const { name } = this.SUBRULE(this.variable);
      this.CONSUME(T.Equals);
      return this.from(keyword, { type: "local-variable", name, value: this.SUBRULE(this.expression) });
    },
  );

  readonly quotedPattern: Rule<Ast.Pattern> = this.RULE("quoted-pattern", () => {
    this.CONSUME(T.QuotedOpen);
    const pattern = this.SUBRULE(this.pattern);
    this.CONSUME(T.QuotedClose);
    return pattern;
  });

  /** The selectors of the matcher at hand, whose names its keys carry. */
  private selectors: Ast.VariableReference[] = [];

  readonly matcher: Rule<Omit<Ast.Message, "declarations">> = this.RULE("matcher", () => {
    const selectors = this.SUBRULE(this.matchStatement);
    const variants: Ast.Variant[] = [];
    this.selectors = selectors;
    this.s();
    this.AT_LEAST_ONE({
      ERR_MSG: "a variant such as * {{text}}",
      DEF: () => {
        variants.push(this.SUBRULE(this.variant));
      },
    });
    return { selectors, variants };
  });

  readonly matchStatement: Rule<Ast.VariableReference[]> = this.RULE("match-statement", () => {
    const selectors: Ast.VariableReference[] = [];
    this.CONSUME(T.Match);
    this.AT_LEAST_ONE({
      ERR_MSG: T.Variable.LABEL,
      DEF: () => {
        this.s();
        selectors.push(this.SUBRULE(this.selector));
      },
    });
    return selectors;
  });

  readonly selector: Rule<Ast.VariableReference> = this.RULE("selector", () => this.SUBRULE(this.variable));

  /** The position of the key at hand in its variant. */
  private column = 0;

  readonly variant: Rule<Ast.Variant> = this.RULE("variant", (): Ast.Variant => {
    const first = this.LA(1);
    this.column = 0;
    const matches = [this.SUBRULE(this.key)];
    this.MANY(() => {
      this.s();
      this.column++;
      matches.push(this.SUBRULE2(this.key));
    });
    return this.from(first, { matches, pattern: this.SUBRULE(this.quotedPattern) });
  });

  private readonly keys = choice<string | undefined>(
    "a key",
    () => this.SUBRULE(this.literal).value,
    () => void this.CONSUME(T.Star),
  );
  readonly key: Rule<Ast.Match> = this.RULE("key", (): Ast.Match => {
    const first = this.LA(1);
    const key = this.selectors[this.column]?.name ?? "";
    const value = this.OR(this.keys);
    return this.from(
      first,
      value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value },
    );
  });

  private readonly expressions = choice(
    OPERAND,
    () => this.SUBRULE(this.variableExpression),
    () => this.SUBRULE(this.literalExpression),
    () => this.SUBRULE(this.functionExpression),
  );
  readonly expression: Rule<Ast.Expression> = this.RULE("expression", () => this.OR(this.expressions));

  readonly literalExpression: Rule<Ast.Expression> = this.RULE("literal-expression", () =>
    this.afterOperand(this.CONSUME(T.OpenLiteral), this.SUBRULE(this.literal)),
  );

  readonly variableExpression: Rule<Ast.Expression> = this.RULE("variable-expression", () =>
    this.afterOperand(this.CONSUME(T.OpenVariable), this.SUBRULE(this.variable)),
  );

  readonly functionExpression: Rule<Ast.Expression> = this.RULE("function-expression", (): Ast.Expression => {
    const open = this.CONSUME(T.OpenFunction);
    const node: Ast.Expression = { type: "expression", annotation: this.SUBRULE(this.function) };
    this.attributes(node);
    this.CONSUME(T.Close);
    return this.from(open, node);
  });

  private readonly markupNames = choice(
    "markup",
    () => this.CONSUME(T.MarkupOpen),
    () => this.CONSUME(T.MarkupClose),
  );
  private readonly markupEnds = choice(
    T.Close.LABEL as string,
    () => this.CONSUME(T.Close),
    () => this.CONSUME(T.StandaloneClose),
  );
  readonly markup: Rule<Ast.Markup> = this.RULE("markup", (): Ast.Markup => {
    const open = this.CONSUME(T.OpenMarkup);
    const { tokenType, image: name } = this.OR(this.markupNames);
    const node: Ast.Markup = { type: tokenType === T.MarkupOpen ? "markup-start" : "markup-end", name };
    const options = this.options();
    if (options.length > 0) node.options = options;
    this.attributes(node);
    const close = this.OR2(this.markupEnds);
    if (close.tokenType !== T.StandaloneClose) return this.from(open, node);
    // Only opening markup can stand alone.
    if (tokenType === T.MarkupClose) fail(T.Close.LABEL, close);
    return this.from(open, { ...node, type: "markup-standalone" });
  });

  readonly function: Rule<Ast.FunctionReference> = this.RULE("function", (): Ast.FunctionReference => {
    const name = this.CONSUME(T.FunctionName);
    return this.from(name, { type: "function-reference", name: name.image, options: this.options() });
  });

  private readonly optionValues = choice<Ast.Literal | Ast.VariableReference>(
    "the option's value",
    () => this.SUBRULE(this.literal),
    () => this.SUBRULE(this.variable),
  );
  // Chevrotain has a method called `option`, which the rule must not replace.
  readonly option_: Rule<Ast.Option> = this.RULE("option_", (): Ast.Option => {
    const name = this.CONSUME(T.Identifier);
    this.CONSUME(T.Equals);
    return this.from(name, { name: name.image, value: this.OR(this.optionValues) });
  });

  readonly attribute: Rule<Ast.Attribute> = this.RULE("attribute", (): Ast.Attribute => {
    const name = this.CONSUME(T.AttributeName);
    const value = this.OPTION(() => {
      this.CONSUME(T.Equals);
      return this.SUBRULE(this.literal);
    });
    return this.from(name, { name: name.image, value: value ?? true });
  });

  readonly variable: Rule<Ast.VariableReference> = this.RULE("variable", (): Ast.VariableReference => {
    const name = this.CONSUME(T.Variable);
    return this.from(name, { type: "variable-reference", name: name.image });
  });

  readonly literal: Rule<Ast.Literal> = this.RULE("literal", (): Ast.Literal => {
    const value = this.CONSUME(T.LiteralValue);
    return this.from(value, { type: "literal", value: value.image });
  });
}

let shared: Grammar | undefined;

/** Runs one rule over all the tokens. The grammar is built on first use. */
export function parseTokens<Name extends "message" | "pattern" | "placeholder" | "complexMessage">(
  rule: Name,
  tokens: Token[],
  ranges = false,
): ReturnType<Grammar[Name]> | Mismatch {
  shared ??= new Grammar();
  mismatch = undefined;
  shared.ranges = ranges;
  shared.input = tokens;
  try {
    return shared[rule]() as ReturnType<Grammar[Name]>;
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return thrown as Mismatch;
  } finally {
    // The shared grammar would keep a huge message's tokens alive.
    if (tokens.length > 1000) shared.input = [];
  }
}

export function isMismatch(result: object): result is Mismatch {
  return "expected" in result;
}
