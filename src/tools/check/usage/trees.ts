/** Parses the pieces of a source file. Apps write for many compilers, so the parser is as lenient as it can be. */
import type { ParserOptions, ParserPlugin } from "@babel/parser";
import { FileFault } from "../../../files/fault.ts";
import { parseSource, type SourceFile } from "../../../files/module/parse.ts";
import { BLOCK_MAKER } from "./known-calls.ts";
import type { Block, Piece } from "./markup.ts";

export interface Tree {
  kind: Piece["kind"];
  block?: Block;
  file: SourceFile;
  /** What to add to a node's offset, for its offset in the file. */
  shift: number;
}

/** What makes a program of each kind of piece. */
const FRAMES: Record<Piece["kind"], { before: string; after: string }> = {
  script: { before: "", after: "" },
  statements: { before: "", after: "" },
  expression: { before: "(", after: "\n)" },
  key: { before: "(", after: "\n)" },
  translator: { before: `${BLOCK_MAKER}(`, after: "\n)" },
  parameters: { before: "(", after: "\n)=>{}" },
};

const LENIENT: ParserOptions = {
  sourceType: "module",
  errorRecovery: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};

export function parsePiece({ kind, code, offset, name, block, language = "js" }: Piece): Tree {
  const { after } = FRAMES[kind];
  const before = (name ? `const ${name} = ` : "") + FRAMES[kind].before;
  const shift = offset - before.length;
  let first: FileFault | undefined;
  for (const dialect of dialectsOf(kind === "script" ? language : "ts")) {
    const plugins: ParserPlugin[] = [...dialect, "decorators", "decoratorAutoAccessors", "exportDefaultFrom"];
    try {
      // Flow's parser tries type arguments as TypeScript's does, so both need the guard against nested ones.
      const guarded = dialect.length === 1 && dialect[0] === "jsx" ? "javascript" : "typescript";
      return {
        kind,
        block,
        shift,
        file: parseSource(before + code + after, guarded, { ...LENIENT, plugins }),
      };
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      first ??= error;
    }
  }
  throw new FileFault(first?.message ?? "", Math.max((first?.offset ?? 0) + shift, 0));
}

function dialectsOf(language: string): ParserPlugin[][] {
  if (language === "tsx") return [["typescript", "jsx"]];
  if (["ts", "mts", "cts", "typescript"].includes(language)) return [["typescript"]];
  return [["jsx"], ["jsx", "flow"]];
}
