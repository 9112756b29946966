/** From a message's facts to the arguments that it reads, through its locals and its references. */
import type { INHERIT_OPTION, PREFIX_OPTION } from "../../ast/references.ts";
import type { Annotated, Inherited, Key, Kind, Local, Option, Reference, Tag, Use } from "./facts.ts";
import type { FactsOf } from "./message.ts";
import type { LiteralOf } from "./placeholder.ts";
import type { Next, Turns, Unreadable } from "./text.ts";

/** An argument, and one thing that is known of it. */
export type Input = { name: string; kind: Kind };

/** Types may nest only so deep. This also ends a cycle of references. */
type TooDeep = { length: 5 };

/** The inputs of each source, which has its own locals. `Sources` has all of the call's, by id and locale. */
export type InputsOf<Source, Sources, Depth extends Turns = []> = Source extends string
  ? Resolve<FactsOf<Source>, Sources, Depth>
  : Unreadable;

/** The facts of most messages are all uses and tags, which need no more work. */
type Resolve<Facts, Sources, Depth extends Turns> =
  Exclude<Facts, Use | Tag> extends never
    ? Facts
    : ThroughDeclarations<
        Follow<Facts, Sources, Depth>,
        Extract<Facts, Local>,
        NamesOf<Extract<Facts, Annotated>>
      >;

/** Puts what the referenced message reads in the place of each reference. */
type Follow<Facts, Sources, Depth extends Turns> = Facts extends Reference
  ? typeof PREFIX_OPTION extends NamesOf<Facts["options"]>
    ? Unreadable
    : Supply<ReferencedInputs<Facts["id"], Sources, Next<Depth>>, Facts["options"]>
  : Facts;

/** The inputs of the message `Id`, in all its locales. */
type ReferencedInputs<Id, Sources, Depth extends Turns> = Depth extends TooDeep
  ? Unreadable
  : Sources extends { readonly [Name in Id & string]: infer Locales }
    ? InputsOf<Locales[keyof Locales], Sources, Depth>
    : Unreadable;

/** An input of a referenced message comes from an option, or else from the caller's arguments. */
type Supply<Needed, Options> = Needed extends Input
  ? [OptionFor<Needed["name"], Options>] extends [never]
    ? "false" extends LiteralOf<OptionFor<typeof INHERIT_OPTION, Options>>
      ? never
      : Inherited<Needed["name"], Needed["kind"]>
    : OptionFor<Needed["name"], Options> extends `$${infer Variable}`
      ? Use<Variable, Needed["kind"]>
      : never
  : Needed extends Tag
    ? Needed
    : Unreadable;

/** The value that the options give to a name. With `user=$author`, `user.name` is `$author.name`. */
type OptionFor<Name, Options> =
  Options extends Option<infer Given extends string, infer Value extends string>
    ? Name extends Given
      ? Value
      : Name extends `${Given}.${infer Path}`
        ? `${Value}.${Path}`
        : never
    : never;

type NamesOf<Facts> = Facts extends { name: infer Name } ? Name : never;

/**
 * Makes each fact about a local one about the argument behind it. A key says what that argument may be, through any
 * function. A use says so only until a function has been applied, in a local or in an `.input`.
 */
type ThroughDeclarations<Facts, Locals extends Local, AnnotatedNames> = Facts extends Use
  ? Named<Exclude<ArgumentBehind<Facts["name"], Locals, true>, AnnotatedNames>, Facts["kind"]>
  : Facts extends Key
    ? Named<ArgumentBehind<Facts["name"], Locals, boolean>, Facts["kind"]>
    : Exclude<Facts, Local>;

type Named<Name, As> = Name extends string ? Use<Name, As> : never;

/** Goes from local to operand until a name is no local. Gives none for a literal, or for a cycle. */
type ArgumentBehind<Name, Locals extends Local, IsPlain, Seen = never> = Name extends Locals["name"]
  ? Name extends Seen
    ? never
    : ArgumentBehind<Extract<Locals, Local<Name, string, IsPlain>>["operand"], Locals, IsPlain, Seen | Name>
  : Name;
