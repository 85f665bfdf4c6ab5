// This folder is CommonJS and imports no ES module, so that Jest can load it as well as Node.

export type Caller = 'loadRecording' | 'RecordingAgent';

export interface AdapterOptions {
  /** What a login must send. Default: `appng-contract`. */
  readonly secret?: string;
  /** The id of one scenario. Default: the starting set of a shipped release, or all of your own recording. */
  readonly scenario?: string;
  /** Answer from the model of a shipped release, which takes any names, and not from its recording. */
  readonly simulate?: boolean;
  /** The folder of a snapshot, from which a simulation starts. Default: a fresh installation. */
  readonly from?: string;
}

export interface NockOptions extends AdapterOptions {
  /** The server to stand in for. Default: `http://localhost:8080`. */
  readonly origin?: string;
}

export interface PlainRequest {
  readonly method: string;
  readonly origin: string;
  readonly path: string;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly body: Uint8Array;
}

export interface PlainResponse {
  readonly status: number;
  readonly headers: Record<string, string | string[]>;
  readonly body: Buffer;
  readonly delayMs?: number;
  readonly isDropped?: boolean;
}

/** A request that a client made, masked. */
export interface StubRequest {
  readonly method: string;
  /** Below `/appNGizer`. */
  readonly path: string;
  /** Such as `GET /site/{site}`. */
  readonly operation?: string;
  readonly headers: Readonly<Record<string, string | readonly string[]>>;
  /** Left out if it is no text, or has more than 64 KiB. */
  readonly body?: string;
  readonly bytes: number;
  /** Left out if the connection was dropped. */
  readonly status?: number;
  /** Why the stub had no answer. */
  readonly miss?: string;
  /** How the request breaks the contract. */
  readonly invalid?: string;
}

/** What is to go wrong with the next request to an operation. */
export interface StubFault {
  /** Such as `POST /site` or `GET /site/{site}`. */
  readonly operation: string;
  /** The request is not carried out, and gets this status. */
  readonly status?: number;
  readonly delayMs?: number;
  /** The request is carried out, and the connection is closed without an answer. */
  readonly drop?: boolean;
  /** With every request until the next reset. */
  readonly always?: boolean;
}

/** What a test can do with a stub. */
export interface StubControls {
  /** What was asked for and not recorded or simulated, since the last reset. */
  readonly misses: readonly string[];
  /** Starts over, with another scenario or the first one. */
  reset(scenario?: string): void;
  /** Since the last reset. */
  requests(): StubRequest[];
  fail(fault: StubFault): void;
  /** Clients have to log in again. */
  expireSessions(): void;
  /** Until the next reset a simulation answers as appNG does when it cannot reach its database. */
  loseDatabase(): void;
}

/** A stub, wherever it runs. */
export interface OpenStub extends StubControls {
  answer(request: PlainRequest): PlainResponse;
}

export interface LoadedRecording extends StubControls {
  /** Of `/appNGizer/`. */
  readonly url: string;
  /** Throws if a request since the last reset missed or broke the contract. */
  assertClean(): void;
  /** Takes its interceptors away, and leaves all others. */
  unload(): void;
}
