interface Dispatcher {
  dispatch(options: object, handler: object): boolean;
}

/**
 * Node's `fetch` gives up on a server that is silent for 300 s, whatever its signal allows, and a request may wait longer
 * for a slow model. These options lift that limit, and still use the process's own dispatcher, which may be a proxy's.
 */
export function withoutNodeTimeLimit(): { dispatcher?: Dispatcher } {
  const version = Number.parseInt(globalThis.process?.versions?.undici ?? "", 10);
  if (Number.isNaN(version)) return {};
  // Looked up on each call, since Node sets it only when `fetch` first runs.
  const shared = (): Dispatcher =>
    Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version < 8 ? 1 : 2}`));
  const dispatch: Dispatcher["dispatch"] = (options, handler) =>
    shared().dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);
  return { dispatcher: { dispatch } };
}
