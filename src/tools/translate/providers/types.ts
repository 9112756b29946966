/** What a provider is asked to translate. */
export interface ProviderSegment {
  /** XML: `<x id="1"/>` is a placeholder or an excluded term, and `<g id="2">…</g>` is paired markup. */
  text: string;
  /** The message's note for translators, and the case that this text is for. */
  description?: string;
}

export interface ProviderRequest {
  from: string;
  to: string;
  context?: string;
  signal?: AbortSignal;
}

/**
 * A machine that translates. Each of its results is checked, so it need not be trusted.
 *
 * @example
 * const echo: Provider = { name: "echo", translate: async (segments) => segments.map(({ text }) => text) };
 */
export interface Provider {
  /** Part of each cache key, so it names the model or program. */
  name: string;
  /** Gives one translation for each segment, in their order. */
  translate(segments: ProviderSegment[], request: ProviderRequest): Promise<string[]>;
}
