/** One call's life, within work that it may share with others. */
interface Call {
  isOver: boolean;
  /** Rejects with what ends the call. */
  failure: Promise<never>;
  fail(error: unknown): void;
  /** A caller's function runs within shared work. So what it throws ends only its own call, and after that it is silent. */
  guarded<Args extends unknown[]>(callback: (...args: Args) => void): (...args: Args) => void;
}

export function createCall(): Call {
  let reject: (error: unknown) => void;
  const call: Call = {
    isOver: false,
    failure: new Promise((_, rejectFailure) => {
      reject = rejectFailure;
    }),
    fail(error) {
      call.isOver = true;
      reject(error);
    },
    guarded:
      (callback) =>
      (...args) => {
        try {
          if (!call.isOver) callback(...args);
        } catch (error) {
          call.fail(error);
        }
      },
  };
  return call;
}
