/** A stand-in for an OpenAI-compatible server, on a loopback port. It ends with its test. */
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** Capitals for the words, with tags and entities as they are. */
export const shout = (xml) =>
  xml.replace(/<[^>]*>|&#?\w+;|(\p{L})/gu, (kept, letter) => letter?.toUpperCase() ?? kept);

export const saying = (content, finish_reason = "stop", more = {}) => ({
  body: {
    choices: [{ index: 0, finish_reason, message: { role: "assistant", content, refusal: null, ...more } }],
  },
});

export const entriesFor = (segments, change = shout) =>
  segments.map(({ id, text }) => ({ id, text: change(text) }));

export const replying = (translations) => saying(JSON.stringify({ translations }));

export const failing = (status, error = {}, headers = {}) => ({
  status,
  headers,
  body: { error: { message: "No.", type: "error", param: null, code: null, ...error } },
});

/** `respond` gives `{ status, headers, body }`, nothing for a good reply, `"hang"`, or `"reset"`. */
export async function chatServer(respond = () => {}) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const body = await json(incoming).catch(() => undefined);
    if (!body) return response.destroy();
    const { url, headers } = incoming;
    const { segments, context } = JSON.parse(body.messages.at(-1).content);
    const request = { url, headers, body, segments, context, number: requests.length + 1 };
    requests.push(request);
    const reply = (await respond(request)) ?? replying(entriesFor(segments));
    if (reply === "hang") return;
    if (reply === "reset") return response.destroy();
    response.writeHead(reply.status ?? 200, reply.headers);
    response.end(typeof reply.body === "string" ? reply.body : JSON.stringify(reply.body));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, baseUrl: `${origin}/v1`, requests };
}
