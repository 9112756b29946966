/** From a message's facts to the arguments that it reads, through its locals and its references. */
import type { INHERIT_OPTION, PREFIX_OPTION } from "../../ast/references.ts";
import type { Annotated, Derived, Key, Kind, Local, Option, Reference, Use } from "./facts.ts";
import type { FactsOf } from "./message.ts";
import type { LiteralOf } from "./placeholder.ts";
import type { Next, Turns, Unreadable } from "./text.ts";

/** An argument, and the union of all that its uses tell of it. */
export type Input<Name = string, Kinds = Kind> = { name: Name; kinds: Kinds };

/** Types may nest only so deep. This also ends a cycle of references. */
type TooDeep = { length: 5 };

/** The inputs of the message `Id`, in all its locales. `Sources` has the sources by id and locale. */
export type InputsOf<Sources, Id, Depth extends Turns = []> = Depth extends TooDeep
  ? Unreadable
  : Id extends keyof Sources
    ? SourceInputs<Sources, Sources[Id][keyof Sources[Id]], Depth>
    : Unreadable;

/** The inputs of each source, which has its own locals. */
type SourceInputs<Sources, Source, Depth extends Turns> = Source extends unknown
  ? Resolve<Follow<Sources, FactsOf<Source>, Depth>>
  : never;

/** Puts what the referenced message reads in the place of each reference. */
type Follow<Sources, Facts, Depth extends Turns> =
  Facts extends Reference<infer Id, infer Options>
    ? typeof PREFIX_OPTION extends NamesOf<Options>
      ? Unreadable
      : Supply<InputsOf<Sources, Id, Next<Depth>>, Options>
    : Facts;

/** An input of a referenced message comes from an option, or else from the caller's arguments. */
type Supply<Needed, Options> =
  Needed extends Input<infer Name, infer Kinds>
    ? [OptionFor<Name, Options>] extends [never]
      ? "false" extends LiteralOf<OptionFor<typeof INHERIT_OPTION, Options>>
        ? never
        : Needed
      : OptionFor<Name, Options> extends `$${infer Variable}`
        ? Use<Variable, Kinds>
        : never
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

/** Each name that is used and is no local is an input. Inherited inputs stay as they are. */
type Resolve<Facts> = Unreadable extends Facts
  ? Unreadable
  : Extract<Facts, Input> | InputNamed<NamesOf<Extract<Facts, Use>>, ByName<Facts>>;

/** The facts about each variable. A search for each name would take quadratic time. */
type ByName<Facts> = {
  [Fact in Facts as Fact extends { fact: string; name: infer Name extends string } ? Name : never]: Fact;
};

/** Those of the facts about `Names` that have the given shape. */
type Find<Index, Names, Shape> = Names extends keyof Index ? Extract<Index[Names], Shape> : never;

type KindsOf<Facts> = Facts extends { kind: infer Kinds } ? Kinds : never;

/** Gathers what is known of one name, unless it is a local. */
type InputNamed<Name, Index> = Name extends string
  ? [Find<Index, Name, Local>] extends [never]
    ? Input<Name, OperandKinds<Name, Index> | KindsOf<Find<Index, WithLocals<Name, Index, boolean>, Key>>>
    : never
  : never;

/** What the function of its `.input` takes, or else the functions that it meets under any of its names. */
type OperandKinds<Name, Index> = [Find<Index, Name, Annotated>] extends [never]
  ? KindsOf<Find<Index, WithLocals<Name, Index, true>, Use>>
  : KindsOf<Find<Index, Name, Annotated>>;

/** Adds the locals that derive from `Names`, and those that derive from them, until no more are found. */
type WithLocals<Names, Index, IsPlain, Seen = never> = [Names] extends [never]
  ? Seen
  : WithLocals<
      Exclude<LocalsOf<Find<Index, Names, Derived<string, string, IsPlain>>>, Seen | Names>,
      Index,
      IsPlain,
      Seen | Names
    >;

type LocalsOf<Facts> = Facts extends { into: infer Into } ? Into : never;
