/** For steps whose failure must stop no other. Where a browser blocks storage or cookies, even naming them throws. */
export function attempt<Result>(
  action: () => Result,
  onError?: (error: unknown) => void,
): Result | undefined {
  try {
    return action();
  } catch (error) {
    onError?.(error);
    return undefined;
  }
}
