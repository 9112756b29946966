/** Placeholders for each format flag of the gettext manual, without `-format`. Those of one list may share a string. */
const styles = (...lists) => lists.map((list) => list.split(" "));

const PRINTF = styles("%s %d %5.2f %x %c %-8s %05d %u %%", "%1$s %2$d %2$5d %3$.1f %1$d %%");
const C = [
  ...PRINTF,
  ...styles("%<PRIu64> %<PRIdMAX> %ls %m %lu %zu %lld %'d %*d %.*s %p %lf %f %Id", "%2$*1$d %3$s"),
];
const BRACES = styles("{0} {1} {2} {{ }}", "{} {:>5} {:.2f} {{");
const TILDES = styles("~A ~S ~D ~% ~~ ~5,2F ~:P ~{~A~^,~} ~[no~;some~] ~*");
const DIGITS = styles("%1 %2 %3 %%");

export const SAMPLES = {
  "": [...PRINTF, ...styles("%(a)s %(n)d", "%d %m %Y %b %H %e", "% {a} %1")],
  c: C,
  objc: [...C, ...styles("%@ %d")],
  "c++": BRACES,
  python: styles("%s %d %r %.2f %*d %ld %.0s %%", "%(a)s %(n)d %(n)s %(b)5.1f %%"),
  "python-brace": [...BRACES, ...styles("{a} {b.c} {d[0]} {n:.2f} {n:.1f} {a!r} {n:,} {a:{w}} % }}")],
  java: styles(
    "{0} {1} {1,number} {0,number,integer} {2,date,short} '' '{' '{0}'",
    "{0,choice,0#no|1#one|1<{0}} {1} ''",
  ),
  "java-printf": [...PRINTF, ...styles("%s %<s %n %,d %tY %b %S %2$s")],
  csharp: styles("{0} {1} {1:N2} {2,-5} {{ }}"),
  javascript: [...PRINTF, ...styles("%j %s %Id %+d", "%(a)s %(n)d")],
  scheme: TILDES,
  lisp: TILDES,
  elisp: [...PRINTF, ...styles("%S %s %2$s")],
  librep: [...PRINTF, ...styles("%S %s %^d %2$s")],
  rust: [...BRACES, ...styles("{a} {b:?} {}")],
  go: styles("%v %s %d %q %T %5.2f %[1]s %[2]d %5[2]d %*d %%"),
  ruby: [...PRINTF, ...styles("%{a} %{b} %<a>s %<n>d %<n>5.2f %5{a} %%")],
  sh: styles("$a $b ${a} ${long_name} $1"),
  "sh-printf": PRINTF,
  awk: PRINTF,
  lua: [...PRINTF, ...styles("%q %s %i")],
  "object-pascal": styles("%s %d %n %-5s %.2f %*d %%", "%0:s %1:d %2:m %s"),
  modula2: styles("%s %d %u %x %-05d %%"),
  d: [...PRINTF, ...styles("%(%s,%) %,3d %s")],
  ocaml: styles("%s %d %ld %S %B %a %! %@ %%"),
  smalltalk: DIGITS,
  qt: styles("%1 %2 %L1 %10 %01 %0 %"),
  "qt-plural": styles("%n %Ln %1 %"),
  kde: DIGITS,
  "kde-kuit": styles("%1 %2 <filename>%1</filename> <nl/> <emphasis>x</emphasis> &amp;"),
  boost: [...PRINTF, ...styles("%1% %2% %|1$5| %%", "%|5| %|-3d| %s")],
  tcl: [...PRINTF, ...styles("%hd %ld %d %*d")],
  perl: [...PRINTF, ...styles("%vd %ld %d %s %2$s %*d")],
  "perl-brace": styles("{a} {b} {long_name} % {"),
  php: [...PRINTF, ...styles("%'*10s %ld %s %2$s %b %F")],
  "gcc-internal": [...PRINTF, ...styles("%qs %qD %<x%> %wd %lu %m %' %.*s %E %K")],
  "gfc-internal": styles("%s %d %C %L %ld %2$s %1$d %%"),
  ycp: DIGITS,
};

export const FLAGS = Object.keys(SAMPLES);
