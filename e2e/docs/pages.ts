import { readdirSync } from "node:fs";

const manual = readdirSync("docs").filter((name) => name.endsWith(".md"));

export const PAGES = ["README.md", ...manual.map((name) => `docs/${name}`)];
