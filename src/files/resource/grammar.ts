/** The draft message resource syntax: one rule for each production of `resource.abnf` above its tokens. */
import {
  createToken,
  EmbeddedActionsParser,
  type IToken,
  type ParserMethod,
  type TokenType,
} from "chevrotain";

const token = (name: string, label = name): TokenType => createToken({ name, label });

export const Frontmatter = token("dashes");
export const OpenBracket = token("open-bracket");
export const CloseBracket = token("close-bracket", '"]"');
export const Dot = token("dot");
export const Equals = token("equals", '"="');
export const At = token("at");
export const Comment = token("comment-text");
export const IdPart = token("id-part", "a name");
export const Value = token("value");
export const Invalid = token("invalid");

export type Line =
  | { type: "frontmatter" | "metadata" | "comment" }
  | { type: "section-head"; id: IToken[] }
  | { type: "entry"; id: IToken[]; equals: IToken; value: IToken };

export class ResourceGrammar extends EmbeddedActionsParser {
  /** @param validate Whether Chevrotain checks the grammar itself, which only a test needs. */
  constructor(validate = false) {
    super([Frontmatter, OpenBracket, CloseBracket, Dot, Equals, At, Comment, IdPart, Value, Invalid], {
      maxLookahead: 1,
      skipValidations: !validate,
      errorMessageProvider: {
        buildMismatchTokenMessage: ({ expected }) =>
          `Expected ${expected.LABEL}. In an id, a space or a symbol needs a backslash before it.`,
        buildNotAllInputParsedMessage: () => "Expected the end of the line.",
        buildNoViableAltMessage: () =>
          'Expected "id = message", a [section], @metadata or a # comment, at the start of the line.',
        buildEarlyExitMessage: () => "Expected a name.",
      },
    });
    this.performSelfAnalysis();
  }

  readonly line: ParserMethod<[], Line> = this.RULE("line", () =>
    this.OR<Line>([
      { ALT: () => this.SUBRULE(this.frontmatter) },
      { ALT: () => this.SUBRULE(this.sectionHead) },
      { ALT: () => this.SUBRULE(this.entry) },
      { ALT: () => this.SUBRULE(this.metadata) },
      { ALT: () => this.SUBRULE(this.comment) },
    ]),
  );

  private readonly frontmatter = this.RULE("frontmatter", (): Line => {
    this.CONSUME(Frontmatter);
    return { type: "frontmatter" };
  });

  private readonly sectionHead = this.RULE("section-head", (): Line => {
    this.CONSUME(OpenBracket);
    const id = this.SUBRULE(this.id);
    this.CONSUME(CloseBracket);
    return { type: "section-head", id };
  });

  private readonly entry = this.RULE(
    "entry",
    (): Line => ({
      type: "entry",
      id: this.SUBRULE(this.id),
      equals: this.CONSUME(Equals),
      value: this.CONSUME(Value),
    }),
  );

  private readonly metadata = this.RULE("metadata", (): Line => {
    this.CONSUME(At);
    this.CONSUME(IdPart);
    this.OPTION(() => this.CONSUME(Value));
    return { type: "metadata" };
  });

  private readonly comment = this.RULE("comment", (): Line => {
    this.CONSUME(Comment);
    return { type: "comment" };
  });

  private readonly id: ParserMethod<[], IToken[]> = this.RULE("id", () => {
    const parts: IToken[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: Dot, DEF: () => parts.push(this.CONSUME(IdPart)) });
    return parts;
  });
}
