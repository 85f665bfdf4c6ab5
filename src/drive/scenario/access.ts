/**
 * What a scenario may do to a server. The harness refuses any request that goes further.
 * - `read`: only read and log in.
 * - `write`: make, change and remove resources that it named with `given.name`.
 * - `disposable`: anything.
 */
export type Access = 'read' | 'write' | 'disposable';
