/** Messages that Paraglide must show as `format` does, and the arguments to try them with. */

export const LOCALES = ["en", "de", "pl", "fr", "ar", "ja"];

const NUMBERS = [0, 1, 2, 3, 5, 11, 21, 22, 101, 1200, 1_000_000, 0.4, 1.2, 1.5, 2.5, 1234.567, -1];
const DATES = ["2026-03-01T00:30:00Z", "2026-03-01T12:05:09Z", "2025-12-31T08:00:00Z"];

export const ARGUMENTS = NUMBERS.map((n, index) => ({
  n,
  count: n,
  m: index % 3,
  d: new Date(DATES[index % DATES.length]),
  g: ["female", "male", "other", "x"][index % 4],
  flag: index % 2 === 0,
  name: "Ada",
  digits: index % 3,
  currency: ["EUR", "JPY"][index % 2],
  zone: ["Asia/Tokyo", "UTC"][index % 2],
}));

const forms = (text) =>
  `${["zero", "one", "two", "few", "many"].map((key) => `${key} {{${key} ${text}}}`).join(" ")} * {{other ${text}}}`;

/** What a variant array can hold too. */
export const MF2 = {
  plural: `.input {$n :number} .match $n ${forms("{$n}")}`,
  ordinal: `.input {$n :number select=ordinal} .match $n ${forms("{$n}")}`,
  exact:
    ".input {$n :number} .match $n * {{{$n} files}} one {{a file}} 1 {{just one}} 0 {{none}} 1.5 {{half}} -1 {{owed}}",
  onlyExact: ".input {$n :number select=exact} .match $n 1 {{first}} one {{never}} * {{{$n}}}",
  integer: `.input {$n :integer} .match $n 0 {{none}} 2 {{pair}} ${forms("{$n}")}`,
  decimals: `.input {$n :number minimumFractionDigits=1} .match $n ${forms("{$n}")}`,
  significant: `.input {$n :number maximumSignificantDigits=1} .match $n ${forms("{$n}")}`,
  offsetKeys: `.input {$n :number} .local $o = {$n :offset subtract=1} .match $o 0 {{you}} ${forms("{$n}")}`,
  bestMatch:
    ".input {$g :string} .input {$n :number} .input {$m :number} .match $n $g $m * * * {{a}} * female * {{b}} one * * {{c}} 1 * 1 {{d}} * * 0 {{e}} one male one {{f}} 2 * * {{g}} * female 2 {{h}}",
  twoKinds:
    ".input {$n :number} .local $o = {$n :number select=ordinal} .match $n $o one one {{a}} * two {{b}} * one {{c}} 3 * {{d}} * * {{e}}",
  currency:
    "{$n :currency currency=EUR} {$n :currency currency=USD fractionDigits=0 currencySign=accounting}",
  percent: "{$n :percent} {$n :percent minimumFractionDigits=1 signDisplay=always}",
  whole: "{$n :integer} {$n :integer minimumIntegerDigits=3}",
  grouping: "{$n :number useGrouping=never} {$n :number useGrouping=always} {$n :number useGrouping=min2}",
  unit: "{$n :unit unit=kilometer unitDisplay=long}",
  increment:
    "{$n :number roundingIncrement=5} {$n :number roundingIncrement=5 maximumFractionDigits=2} {$n :currency currency=CHF fractionDigits=2 roundingIncrement=5}",
  rounding: "{$n :number maximumFractionDigits=0 roundingMode=floor} {$n :intl:number notation=compact}",
  inherited:
    ".input {$n :number minimumFractionDigits=2} {{{$n} {$n :number signDisplay=always} {$n :integer}}}",
  date: "{$d :date} / {$d :date length=long} / {$d :date length=short} / {$d :date fields=month-day-weekday}",
  time: "{$d :time} / {$d :time precision=second hour12=false timeZone=UTC} / {$d :time hour12=true timeZone=UTC timeZoneStyle=short}",
  datetime: "{$d :datetime} / {$d :datetime dateLength=long timeZone=|Asia/Tokyo|} / {$d :intl:datetime}",
  relative: "{$n :intl:relativetime} {$m :intl:relativetime unit=week numeric=auto}",
  variables:
    "{$n :number minimumFractionDigits=$digits} {$n :currency currency=$currency fractionDigits=$digits} {$d :time timeZone=$zone}",
  declaredOptions:
    ".input {$digits :integer} .local $code = {EUR} {{{$n :currency currency=$code} {$n :number maximumFractionDigits=$digits}}}",
  variableSelector: `.input {$n :number minimumFractionDigits=$digits} .match $n ${forms("{$n}")}`,
  markup: "{#a href=|/x| title=$name}{$name :string}{/a}{#br/} `$\\{x\\}` \\\\",
};

/** What takes more than a variant array can hold. */
export const MF2_BEYOND_ARRAYS = {
  offset: `.input {$n :number} .local $o = {$n :offset subtract=1} .match $n $o 0 * {{none}} * one {{and {$o} other}} * * {{and {$o} others}}`,
  integerOffset: `.input {$m :integer} .local $o = {$m :offset add=20} .match $o 20 {{twenty}} ${forms("{$o}")}`,
  booleans: ".input {$flag :string} .match $flag true {{yes}} false {{no}} * {{neither}}",
  literals: ".local $k = {2 :number} .match $k two {{{|a|} {1234.5 :number}}} * {{{$k}}}",
  repeated:
    ".input {$n :number} .input {$g :string} .match $n $g $n * male * {{a}} * * 1 {{b}} 2 * * {{c}} * * * {{d}}",
};

export const ICU = {
  files: "{n, plural, =0 {No files} one {# file} few {# few} many {# many} other {# files}}",
  place: "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}",
  guests:
    "{n, plural, offset:1 =0 {nobody} =1 {{name}} one {{name} and # other} other {{name} and # others}}",
  nested:
    "{g, select, female {{n, plural, =1 {her one} other {her #}}} other {{m, plural, one {their #} other {all #}}}}",
  styles:
    "{n, number} {n, number, percent} {n, number, integer} {n, number, ::currency/EUR} {n, number, ::group-off .00}",
  dates: "{d, date} / {d, date, long} / {d, time, short} / {d, date, ::yMMMd}",
  tags: "<b>{name}</b> since {n}",
};

export const I18NEXT = {
  file_zero: "No files",
  file_one: "{{count}} file",
  file_two: "{{count}} two",
  file_few: "{{count}} few",
  file_many: "{{count}} many",
  file_other: "{{count}} files",
  place_ordinal_one: "{{count}}st",
  place_ordinal_two: "{{count}}nd",
  place_ordinal_few: "{{count}}rd",
  place_ordinal_other: "{{count}}th",
  formats:
    "{{n, number(useGrouping: false)}} {{n, currency(EUR)}} {{d, datetime}} {{m, relativetime(quarter)}}",
  tags: "<b>{{name}}</b> since {{n}}",
};

export const INLANG = {
  files: [
    {
      declarations: ["input n", "local p = n: plural", "local f = n: number"],
      selectors: ["n", "p"],
      match: { "n=0, p=*": "none", "n=*, p=one": "{f} file", "n=*, p=*": "{f} files, {n}" },
    },
  ],
  place: [
    {
      declarations: ["input n", "local p = n: plural type=ordinal"],
      selectors: ["p"],
      match: { "p=one": "{n}st", "p=two": "{n}nd", "p=*": "{n}th" },
    },
  ],
  formats: [
    {
      declarations: [
        ...["input n", "input d", "local a = n: number style=currency currency=EUR", "local b = d: datetime"],
        ...["local c = d: date style=long", "local e = d: time", "local f = n: number useGrouping=true"],
        "local h = n: number style=integer",
      ],
      match: { "n=*": "{a} {b} {c} {e} {f} {h}" },
    },
  ],
  plain: "{#b}{name}{/b}",
};
