/** After Ctrl-C nothing new is sent, but what is on its way is paid for, and gets a moment to arrive. */
import { setTimeout as sleep } from "node:timers/promises";
import { ProviderError } from "../providers/errors.ts";
import type { Provider } from "../providers/types.ts";

const GRACE_MS = 1500;

interface WindingDown {
  provider: Provider;
  /** Aborts once nothing is on its way any more. */
  signal: AbortSignal;
}

export function windingDownAt(interrupt: AbortSignal, provider: Provider): WindingDown {
  const running = new Set<Promise<unknown>>();
  const [late, over] = [new AbortController(), new AbortController()];

  async function windDown(): Promise<void> {
    // With this reason, a provider hands over the part of a batch that it has.
    const timer = setTimeout(() => late.abort(new ProviderError("The run was interrupted.")), GRACE_MS);
    await Promise.allSettled(running);
    clearTimeout(timer);
    // The last results are still to be checked and handed on.
    await sleep();
    over.abort();
  }
  interrupt.addEventListener("abort", windDown, { once: true });

  const translate: Provider["translate"] = async (segments, request) => {
    // A failure would end the run, and with it the other batches.
    if (interrupt.aborted) return new Promise(() => {});
    const signal = AbortSignal.any([late.signal, ...(request.signal ? [request.signal] : [])]);
    const result = provider.translate(segments, { ...request, signal });
    running.add(result);
    return result.finally(() => running.delete(result));
  };
  return { provider: { name: provider.name, translate }, signal: over.signal };
}
