import { json } from "./json/index.ts";
import { resource } from "./resource/index.ts";
import type { FileFormat } from "./types.ts";
import { yaml } from "./yaml/index.ts";

export function formatOf(path: string): FileFormat {
  if (/\.jsonc?$/i.test(path)) return json;
  if (/\.ya?ml$/i.test(path)) return yaml;
  if (/\.mf2$/i.test(path)) return resource;
  throw new TypeError(`The path pattern "${path}" must end in .json, .jsonc, .yaml, .yml or .mf2.`);
}
