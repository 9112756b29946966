/** Pieces of strings for the libraries that fill in what stands between two marks. */

export const BRACE_PIECES = [
  ..."{} .a\n$'<",
  "{{",
  "}}",
  "{{a}}",
  "{{ b }}",
  "{{user.name}}",
  "{{ day.{{c}} }}",
  "<br/>",
];

export const PLUGIN_PIECES = [
  ..."{}'#, a=<\\",
  "{a}",
  "{n}",
  "{n, plural, ",
  "{g, select, ",
  "one {",
  "=0 {",
  "other {x}}",
  "other {# {n}}}",
  "{n, number, percent}",
  "{n, number, ::percent .0}",
  "{d, date, short}",
  "<b>",
];

export const POLYGLOT_PIECES = [
  ..."%{} |a\n$",
  "||||",
  " |||| ",
  "%{a}",
  "%{smart_count}",
  "%{smart_count_number}",
  "%{ a }",
  "<b>",
];
