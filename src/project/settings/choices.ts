/** The values that a setting and its flag both take. */
export const ON_ERROR = ["fail", "fallback"] as const;
export const BARE_NUMBERS = ["localized", "raw"] as const;
export const BIDI_ISOLATION = ["auto", "spec", "none"] as const;
export const PROVIDERS = ["openai", "command", "pseudo"] as const;
