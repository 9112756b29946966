import { setFlagsFromString } from "node:v8";

/**
 * The engine lets its heap grow to four times what is in use before it collects. For a command that holds a whole
 * catalog and a whole sheet, that is gigabytes of garbage.
 */
export function collectGarbageSooner(): void {
  setFlagsFromString("--heap-growing-percent=40");
}
