const onEmptyLoop = new Set<() => void>();
process.on('beforeExit', () => {
  for (const giveUp of onEmptyLoop) giveUp();
});

/** Waits for a user's code, until `overdue` gives a reason or nothing is left in the process that could end it. */
export function unlessStuck<T>(work: Promise<T>, overdue: () => string | undefined): Promise<T> {
  let stop = (): void => {};
  const stuck = new Promise<never>((_, reject) => {
    const giveUp = (): void => void setImmediate(reject, new Error('it waits for a promise that never settles'));
    const timer = setInterval(() => overdue() && reject(new Error(overdue())), 250).unref();
    onEmptyLoop.add(giveUp);
    stop = (): void => {
      clearInterval(timer);
      onEmptyLoop.delete(giveUp);
    };
  });
  return Promise.race([work, stuck]).finally(stop);
}
