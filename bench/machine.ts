import { availableParallelism, cpus } from 'node:os';

/** Makes sure that the benchmarks can run here, and says what their figures are measured on. */
export function prepareMachine(): string {
  if (Number.parseInt(process.versions.node, 10) < 24) {
    throw new Error(`The benchmarks need Node 24; this is ${process.version}`);
  }
  // A proxy in the environment must not carry loopback traffic.
  for (const name of Object.keys(process.env)) if (/^(https?|all)_proxy$/i.test(name)) delete process.env[name];
  return `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${process.platform}`;
}
