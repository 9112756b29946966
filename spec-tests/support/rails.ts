/** Ruby's own YAML reader and i18n. */
import { spawnSync } from "node:child_process";

export const RAILS = { variableReferencePattern: ["%{", "}"] };

const ruby = (script, input) =>
  spawnSync("ruby", ["-Eutf-8", "-ri18n", "-rjson", "-ryaml", "-e", script], { encoding: "utf8", input });

export const hasRuby = ruby("").status === 0;

const SHOW = `
  text, locale, calls = JSON.parse(STDIN.read)
  I18n.enforce_available_locales = false
  YAML.unsafe_load(text).each { |name, messages| I18n.backend.store_translations(name, messages) }
  puts JSON.generate(calls.map do |id, args|
    I18n.t(id, locale: locale, raise: true, **(args || {}).transform_keys(&:to_sym))
  rescue StandardError => error
    { error: error.class.name }
  end)`;

/** @param calls Each is an id and its arguments, if it has any. Where Ruby raises an error, the result names it. */
export function showInRails(text, locale, calls) {
  const { stdout, stderr, status } = ruby(SHOW, JSON.stringify([text, locale, calls]));
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
