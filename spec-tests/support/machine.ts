/** Bundles and providers for the tests of machine translation. */
import { createMessageBundle, serializeMessage } from "mf2kit";
import { translateBundles } from "mf2kit/translate";
import { shout } from "./chat-server.ts";

export const FILES = ".input {$n :number} .match $n one {{{$n} file}} * {{{$n} files}}";

/** English bundles, by id. */
export const bundlesOf = (sources) =>
  Object.entries(sources).map(([id, en]) => createMessageBundle({ id, messages: { en } }));

/** As many bundles as asked for, each with its own text. */
export const manyBundles = (length) =>
  bundlesOf(Object.fromEntries(Array.from({ length }, (_, index) => [`m${index}`, `text ${index}`])));

/** One locale's messages as MF2, by id. */
export const sourcesIn = (bundles, locale) =>
  Object.fromEntries(
    bundles.flatMap(({ id, messages }) =>
      messages
        .filter((message) => message.locale === locale)
        .map((message) => [id, serializeMessage(message)]),
    ),
  );

export const shoutAll = (segments) => segments.map(({ text }) => shout(text));

/** A provider that notes what it is sent. */
export function recording(translate = shoutAll, name = "test") {
  const calls = [];
  return {
    name,
    calls,
    sent: () => calls.flatMap(({ segments }) => segments.map(({ text }) => text)),
    async translate(segments, request) {
      calls.push({ segments, ...request });
      return translate(segments, request, calls.length);
    },
  };
}

/** Translates from English, into German unless the options say otherwise. */
export async function translate(bundles, provider, options = {}) {
  const errors = [];
  const all = {
    sourceLocale: "en",
    locales: ["de"],
    provider,
    onError: (error) => errors.push(error),
    ...options,
  };
  const result = await translateBundles(bundles, all);
  return { result, errors, texts: sourcesIn(result, all.locales[0]) };
}
