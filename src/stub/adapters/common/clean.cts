import type { OpenStub } from './types.cjs';

/** Throws if a request missed or broke the contract, though the client may have hidden that. */
function assertClean(stub: OpenStub): void {
  const invalid = stub
    .requests()
    .flatMap(({ method, path, invalid }) => (invalid ? [`Invalid: ${method} ${path}: ${invalid}`] : []));
  const faults = [...stub.misses.map((miss) => `Miss: ${miss}`), ...invalid];
  if (faults.length > 0) throw new Error(`appng-contract: not every request was sound.\n${faults.join('\n')}`);
}

export = { assertClean };
