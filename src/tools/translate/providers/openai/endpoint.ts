/** A server's address and credentials, and what keeps those out of every message. */
import { quote } from "../errors.ts";

export interface Endpoint {
  url: URL;
  headers: Record<string, string>;
  /** Set where the user's key is withheld, to explain a refusal. */
  whyNoKey?: string;
  /** Quotes what the server or the network said, with each secret struck out. */
  quote(text: string): string;
  /** Whether a text holds a secret, as a server that echoes its request would give. */
  isLeak(text: string): boolean;
}

/** Local servers take any key, and one such as `none` is also a word. */
const MIN_REAL_SECRET_LENGTH = 8;
const SECRET_PARAMETER = /key|token|secret|password|sig|code|auth/i;

export function endpointOf(baseUrl: string, apiKey: string | undefined): Endpoint {
  // No error shows the address, which may hold a password.
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!url || !["http:", "https:"].includes(url.protocol))
    throw new TypeError("The provider `openai` needs a baseUrl, such as http://localhost:11434/v1.");
  url.pathname = url.pathname.replace(/(\/chat\/completions)?\/*$/, "/chat/completions");

  const key = (apiKey ?? globalThis.process?.env?.OPENAI_API_KEY ?? "").trim();
  // `fetch` would print such a key in its own error.
  if (/[^ -~]/.test(key)) throw new TypeError("The API key has a character that a header cannot hold.");

  // `fetch` refuses an address with credentials, so they move to the header.
  const [user, password] = [percentDecode(url.username), percentDecode(url.password)];
  const basic = user || password ? btoa(`${user}:${password}`) : "";
  const inQuery = [...url.searchParams].flatMap(([name, value]) =>
    SECRET_PARAMETER.test(name) ? value : [],
  );
  const secrets = [key, basic, password || user, url.password, ...inQuery]
    .flatMap((secret) => (secret ? spellingsOf(secret) : []))
    .sort((a, b) => b.length - a.length);
  url.username = "";
  url.password = "";

  const authorization = basic && !apiKey ? `Basic ${basic}` : key && `Bearer ${key}`;
  return {
    url,
    headers: { "Content-Type": "application/json", ...(authorization && { Authorization: authorization }) },
    quote: (text) => quote(secrets.reduce(strikeOut, text)),
    isLeak: (text) => secrets.some((secret) => isReal(secret) && text.includes(secret)),
  };
}

const isReal = (secret: string): boolean => secret.length >= MIN_REAL_SECRET_LENGTH;

const spellingsOf = (secret: string): string[] => [
  secret,
  encodeURIComponent(secret),
  JSON.stringify(secret).slice(1, -1),
];

function strikeOut(text: string, secret: string): string {
  if (isReal(secret)) return text.replaceAll(secret, "***");
  return text.replace(new RegExp(`(?<!\\w)${secret.replace(/\W/g, "\\$&")}(?!\\w)`, "g"), "***");
}

/** To bytes, as `btoa` takes them. */
const percentDecode = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
