/** Unicode's interchange data model. */

/** The key of an expression's function: the specification's, or that of the package `messageformat`. */
export type FunctionKey = "function" | "functionRef";

export type Literal = { type: "literal"; value: string };
type Variable = { type: "variable"; name: string };
export type Operand = Literal | Variable;
export type Options = Record<string, Operand>;
export type Attributes = Record<string, Literal | true>;
type FunctionRef = { type: "function"; name: string; options?: Options };
type Markup = {
  type: "markup";
  kind: "open" | "close" | "standalone";
  name: string;
  options?: Options;
  attributes?: Attributes;
};

type ExpressionBase = { type: "expression"; attributes?: Attributes };
type WithOperand<Key extends FunctionKey, Arg> = ExpressionBase & { arg: Arg } & Partial<
    Record<Key, FunctionRef>
  >;
type Expression<Key extends FunctionKey> =
  | WithOperand<Key, Literal>
  | WithOperand<Key, Variable>
  | (ExpressionBase & { arg?: never } & Record<Key, FunctionRef>);
type Declaration<Key extends FunctionKey> =
  | { type: "input"; name: string; value: WithOperand<Key, Variable> }
  | { type: "local"; name: string; value: Expression<Key> };

type MessageOf<Declared, Placeholder> =
  | { type: "message"; declarations: Declared[]; pattern: (string | Placeholder | Markup)[] }
  | {
      type: "select";
      declarations: Declared[];
      selectors: Variable[];
      variants: {
        keys: (Literal | { type: "*"; value?: string })[];
        value: (string | Placeholder | Markup)[];
      }[];
    };

/** A message in Unicode's interchange data model. It and its nodes are told apart by `type`. */
export type DataModelMessage<Key extends FunctionKey = "function"> = MessageOf<
  Declaration<Key>,
  Expression<Key>
>;

/** What comes from outside may have either key, and is checked when it is read. */
export type AnyExpression = ExpressionBase & { arg?: Operand } & Partial<Record<FunctionKey, FunctionRef>>;
export type AnyDeclaration = { type: "input" | "local"; name: string; value: AnyExpression };
export type AnyPattern = (string | AnyExpression | Markup)[];
export type AnyMessage = MessageOf<AnyDeclaration, AnyExpression>;
