const MS_BETWEEN_TURNS = 50;

/** A message, because a timer in a hidden tab may wait for a second. */
function turnOfEventLoop(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Returns a check whether to stop. Now and then it lets the event loop turn, without which no one could ask for that. */
export function stopCheck(signal?: AbortSignal): () => Promise<boolean> {
  let turnedAt = -Infinity;
  return async () => {
    if (performance.now() - turnedAt > MS_BETWEEN_TURNS) {
      await turnOfEventLoop();
      turnedAt = performance.now();
    }
    return signal?.aborted ?? false;
  };
}
