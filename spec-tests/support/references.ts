/** Catalogs whose messages refer to each other, and are translated only here and there. */
import fc from "fast-check";

export const LOCALES = ["en", "ar", "pl", "pt", "pt-PT"];
const IDS = ["m0", "m1", "m2"];
const some = (...values) => fc.constantFrom(...values);

const referenceTo = (ids, hasLiterals) =>
  fc.oneof(
    fc
      .tuple(some(...ids), some("", " catalog:argument=true"))
      .map(([id, option]) => `{${id} :catalog:message${option}}`),
    fc
      .tuple(
        some(...ids),
        some("", "", " n=$k", " n=$n", " k=$n", ...(hasLiterals ? [" n=1", " n=0", " n=22000"] : [])),
        some("", "", " s=$t", " t=$s", ...(hasLiterals ? [" s=a"] : [])),
        some("", "", "", "", " catalog:inherit=false", " catalog:case=upper", " catalog:case=capitalize"),
      )
      .map(([id, ...options]) => `{${id.slice(1)} :catalog:message catalog:prefix=m${options.join("")}}`),
  );

function sourceOf(ids, hasLiterals) {
  const plain = some(
    "a",
    "b",
    "x ",
    "ع",
    "{$s}",
    "{$n}",
    "{$d}",
    "{$k :number}",
    "{#b o=$t}",
    "{$t :string}",
  );
  const reference =
    ids.length > 0 ? referenceTo(ids, hasLiterals) : some(hasLiterals ? "{a :string}" : "{$s :string}");
  const variant = fc.record({
    n: some("*", "0", "1", "one", "few", "other"),
    s: some("*", "a", "b"),
    r: some("*", "a", "A", "ab"),
    nodes: fc.array(
      fc.oneof({ arbitrary: plain, weight: 10 }, { arbitrary: reference, weight: 10 }, some("{$r}")),
      { maxLength: 3 },
    ),
  });
  const message = fc.record({
    selectors: fc.oneof(
      some([]),
      some(["n"], ["n"], ["s"], ["r"], ["n", "s"], ["s", "n"], ["r", "n"], ["s", "r"]),
    ),
    annotation: some(":number", ":integer", ":number select=ordinal", ":number minimumFractionDigits=1"),
    local: reference,
    variants: fc.array(variant, { minLength: 1, maxLength: 3 }),
  });
  return message.map(({ selectors, annotation, local, variants }) => {
    const inputs = { n: `.input {$n ${annotation}}`, s: ".input {$s :string}", r: "" };
    const keysOf = (variant, index) => selectors.map((name) => (index > 0 ? variant[name] : "*")).join(" ");
    const byKeys = new Map(
      variants.map((variant, index) => [keysOf(variant, index), variant.nodes.join("")]),
    );
    const matcher = selectors.length > 0 ? `.match $${selectors.join(" $")} ` : "";
    const body = matcher + Array.from(byKeys, ([keys, pattern]) => `${keys} {{${pattern}}}`).join(" ");
    return `${selectors.map((name) => inputs[name]).join(" ")} ${body.includes("$r") ? `.local $r = ${local}` : ""} ${body}`;
  });
}

/** MF2 sources, by id and locale. */
export const referringSources = (hasLiterals = true) =>
  fc.record(
    Object.fromEntries(
      IDS.map((id, index) => {
        const source = sourceOf(IDS.slice(index + 1), hasLiterals);
        const others = fc.dictionary(some(...LOCALES.slice(1)), source, { maxKeys: 2 });
        return [id, fc.tuple(source, others).map(([en, rest]) => ({ en, ...rest }))];
      }),
    ),
  );

const number = some(0, 1, 2, 3, 5, 1.5, 22, 12000);
const instead = some(undefined, undefined, "given", 1234.5);
export const calls = fc.array(
  fc.record({
    n: number,
    k: number,
    s: some("a", "b", "c"),
    t: some("a", "b"),
    d: some(new Date(0)),
    m1: instead,
    m2: instead,
  }),
  { minLength: 3, maxLength: 3 },
);

export const showParts = (parts) =>
  parts
    .map((part) => {
      if (part.type === "markup") return `<${part.name} ${part.options?.o}>`;
      return part.type === "fallback"
        ? `{${part.source}}`
        : (part.value ?? part.parts.map(({ value }) => value).join(""));
    })
    .join("");
