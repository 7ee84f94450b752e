import type { DependencyContainer } from 'tsyringe';

type Closer = () => Promise<void>;

const closersOf = new WeakMap<DependencyContainer, Closer[]>();

/** Runs `close` when the container is disposed of, after its services, which may send in their own `dispose()`. */
export function disposeLast(container: DependencyContainer, close: Closer): void {
  const closers = closersOf.get(container) ?? hookDispose(container);
  closers.push(close);
}

/** RECHECK(tsyringe): it starts every `dispose()` at once, with no hook for their end. So its own is wrapped. */
function hookDispose(container: DependencyContainer): Closer[] {
  const closers: Closer[] = [];
  closersOf.set(container, closers);
  const closeAll = async (): Promise<void> => {
    await Promise.all(closers.splice(0).map((close) => close()));
  };
  const dispose = container.dispose.bind(container);
  let wrapped = false;
  container.dispose = async () => {
    wrapped = true;
    try {
      await dispose();
    } finally {
      await closeAll();
    }
  };
  // For a `dispose` that was bound before the wrapper came. tsyringe disposes only of what it has constructed.
  container.resolve(
    class {
      dispose = (): Promise<void> | undefined => (wrapped ? undefined : Promise.resolve().then(closeAll));
    },
  );
  return closers;
}
