/**
 * Infers a bundle's arguments from its MF2 literals, in types alone. The steps, each in a file:
 *
 * 1. `text.ts` cuts a literal at braces and into words.
 * 2. `message.ts` and `placeholder.ts` follow the grammar, and note `facts.ts`: uses, locals, keys and references.
 * 3. `inputs.ts` follows locals and references, which leaves the arguments.
 * 4. This file gives each argument the type that `compile` writes for it.
 */
import type { TextArgument } from "../../ast/text-argument.ts";
import type { Tag } from "./facts.ts";
import type { Input, InputsOf } from "./inputs.ts";
import type { Digit } from "./placeholder.ts";
import type { Containing, Next, Turns, Unreadable } from "./text.ts";

/** The arguments of a bundle of which nothing is known. */
type Loose = Record<string, unknown>;

/** The arguments of a message's sources, which are a union. `Sources` has all of the call's, by id and locale. */
export type ArgumentsOf<Source, Sources> = ToArguments<InputsOf<Source, Sources>>;

/** The names of the same sources' tags. */
export type TagsIn<Source, Sources> = ToTags<InputsOf<Source, Sources>>;

type ToTags<Inputs> = Unreadable extends Inputs ? string : Extract<Inputs, Tag>["tag"];

type ToArguments<Inputs> = Unreadable extends Inputs ? Loose : TypesByName<Extract<Inputs, Input>>;

/** Joins what the locales and references tell of each name. Few messages have a name with a second spelling. */
type TypesByName<Inputs extends Input> =
  Extract<Inputs["name"], MaybeSpecial> extends never
    ? { [Each in Inputs as Each["name"]]: ValueOf<Each["kind"]> }
    : WithSpellings<{ [Each in Inputs as Each["name"]]: ValueOf<Each["kind"]> }>;

type MaybeSpecial = `_${string}` | Containing<".">;

/** The type of a value. Of several kinds the most demanding counts, so anything goes before a string. */
type ValueOf<Kinds> = "currency" extends Kinds
  ? { value: number | bigint; currency: string }
  : "unit" extends Kinds
    ? { value: number | bigint; unit: string }
    : "list" extends Kinds
      ? readonly unknown[]
      : "number" extends Kinds
        ? number | bigint
        : "date" extends Kinds
          ? DateValue
          : "distance" extends Kinds
            ? DateValue | bigint
            : "time" extends Kinds
              ? DateValue | Temporal<"PlainTime"> | `${number}:${string}`
              : "string" extends Kinds
                ? string | KeyValueOf<Kinds>
                : TextArgument;

/** Temporal's objects are told by their tags, so that its own types are not needed. */
type Temporal<Name extends string> = { readonly [Symbol.toStringTag]: `Temporal.${Name}` };

type DateValue =
  | Date
  | Temporal<"PlainDate" | "PlainDateTime" | "Instant" | "ZonedDateTime">
  | number
  | `${number}-${number}-${string}`;

type KeyValueOf<Kinds> = Kinds extends "number-key" ? number : Kinds extends "boolean-key" ? boolean : never;

/** The names such as `_0`. */
type Positions<Name> = Name extends `_${infer Index extends `${Digit}${string}`}`
  ? Index extends `${bigint}`
    ? Name
    : never
  : never;

/** The names such as `user.name`, in which no part is empty. */
type Paths<Name> = Name extends Containing<"."> ? Exclude<Name, `${string}.` | Containing<"..">> : never;

/** Positions and paths can each be given in two ways. */
type WithSpellings<Types, Special = Positions<keyof Types> | Paths<keyof Types>> = WithPaths<
  { [Name in Exclude<keyof Types, Special>]: Types[Name] } & PositionChoice<Types>,
  Types,
  Paths<keyof Types>
>;

/** `_0` can also be `0`, which a list has. */
type PositionChoice<Types, Names extends keyof Types = Positions<keyof Types>> = [Names] extends [never]
  ? unknown
  :
      | { [Name in Names]: Types[Name] }
      | { [Name in Names as Name extends `_${infer Index}` ? Index : never]: Types[Name] };

/** Each path doubles the size of the type. */
type TooManyPaths = { length: 8 };

/** `user.name` can be a key or a path. This adds that choice for one name after another. */
type WithPaths<Args, Types, Names, Taken extends Turns = [], Name = OneOf<Names>> = [Names] extends [never]
  ? Args
  : Taken extends TooManyPaths
    ? Loose
    : WithPaths<Args & PathChoice<Name, Types[Name & keyof Types]>, Types, Exclude<Names, Name>, Next<Taken>>;

type PathChoice<Name, Value> = { [Whole in Name & string]: Value } | Nested<Name, Value>;

/** Makes `{ user: { name: Value } }` of `user.name`. */
type Nested<Path, Value> = Path extends `${infer First}.${infer Rest}`
  ? { [Part in First]: Nested<Rest, Value> }
  : { [Part in Path & string]: Value };

/** One member of a union. The members become the overloads of a function, of which inference sees only the last. */
type OneOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;
