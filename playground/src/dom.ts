/** All text goes into the page through here, as text nodes. Nothing is ever parsed as HTML. */

type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child) made.append(child);
  return made;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export function note(kind: "error" | "warning" | "hint", text: string): HTMLLIElement {
  return element("li", { className: kind }, [text]);
}

const STATUS_MS = 2000;

export async function copy(text: string): Promise<void> {
  const status = byId("status");
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = "Copied.";
  } catch {
    status.textContent = "The browser does not let this page copy.";
  }
  setTimeout(() => status.replaceChildren(), STATUS_MS);
}
