/** Every rule that `check` can report, with its severity. */
export const SEVERITIES = {
  // Files
  "missing-file": "error",
  "malformed-file": "error",
  "duplicate-file": "error",
  "duplicate-key": "error",
  "wrong-syntax": "error",
  "unknown-locale": "warning",
  "empty-catalog": "warning",
  "unquoted-text": "warning",
  "unread-value": "warning",
  "lenient-xml": "warning",

  // The parsers' and the data model's errors, under the specification's names
  "syntax-error": "error",
  "limit-exceeded": "error",
  "variant-key-mismatch": "error",
  "missing-fallback-variant": "error",
  "missing-selector-annotation": "error",
  "duplicate-declaration": "error",
  "duplicate-option-name": "error",
  "duplicate-variant": "error",

  // Gaps
  "missing-translation": "warning",
  "empty-translation": "warning",
  "needs-review": "warning",
  "stale-translation": "warning",
  "outdated-translation": "warning",

  // Placeholders
  "unknown-variable": "error",
  "dropped-variable": "warning",
  "mismatched-type": "warning",
  "mismatched-format": "warning",
  "literal-placeholder": "warning",
  "swallowed-placeholder": "warning",
  "unbalanced-markup": "warning",
  "mismatched-markup": "warning",
  "too-long": "warning",

  // Selection
  "bad-selector": "error",
  "bad-variant-key": "error",
  "missing-plural-category": "warning",
  "unused-plural-category": "warning",
  "plural-forms": "warning",
  "missing-variant": "warning",
  "mismatched-keys": "warning",

  // References
  "unknown-reference": "error",
  "circular-reference": "error",

  // Ids in code
  "unknown-id": "error",
  "unused-message": "warning",
  "unread-source": "warning",
  "wrong-setup": "error",

  // Functions
  "bad-operand": "error",
  "bad-option": "error",
  "unknown-function": "warning",
  // No rule reports it, but a configuration may name it.
  "inexact-format": "warning",
  "ignored-option": "warning",
  // Only where messages are shown by mf2kit, so in a build
  "unsupported-message": "error",

  // Fluent
  "fluent-quirk": "error",
  // Chrome and Flutter
  "invalid-key": "warning",
  "flutter-quirk": "warning",

  // i18next
  "missing-context": "warning",
  "unlisted-context": "warning",
  "ambiguous-key": "warning",
  "older-plural-rule": "warning",
  "missing-option": "warning",
  "i18next-quirk": "warning",

  // Transloco
  "transloco-quirk": "warning",

  // vue-i18n and Polyglot
  "unreachable-form": "warning",
  "missing-plural-rule": "warning",
  "ambiguous-count": "warning",
  "misread-plural": "warning",
} as const satisfies Record<string, "error" | "warning">;

export type RuleName = keyof typeof SEVERITIES;

export const RULE_NAMES = Object.keys(SEVERITIES) as RuleName[];

/** What a project may set a rule to. */
export const RULE_LEVELS = ["off", "warning", "error"] as const;

export type RuleLevel = (typeof RULE_LEVELS)[number];

/**
 * The rules of `check` whose findings mean that the converted catalog shows something other than the source's
 * library did. They are printed where the syntax changes.
 */
export const RULES_OF_DIFFERENCE: RuleName[] = [
  "unknown-reference",
  "circular-reference",
  "unlisted-context",
  "ambiguous-key",
  "older-plural-rule",
  "missing-option",
  "plural-forms",
  "unreachable-form",
  "missing-plural-rule",
  "ambiguous-count",
  "fluent-quirk",
  "unsupported-message",
];
