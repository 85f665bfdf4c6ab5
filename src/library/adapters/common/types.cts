// This folder is CommonJS and imports no ES module, so that Jest can load it as well as Node.

export type Caller = 'loadRecording' | 'RecordingAgent';

export interface AdapterOptions {
  /** What a login must send. Default: `appng-contract`. */
  readonly secret?: string;
  /** The id of one scenario. Default: the starting set of a shipped release, or all of your own recording. */
  readonly scenario?: string;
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
}

/** A stub, wherever it runs. */
export interface OpenStub {
  readonly misses: readonly string[];
  answer(request: PlainRequest): PlainResponse;
  reset(scenario?: string): void;
}

export interface LoadedRecording {
  /** Of `/appNGizer/`. */
  readonly url: string;
  /** What was asked for and not recorded, since the last reset. */
  readonly misses: readonly string[];
  /** Starts over, with another scenario or the first one. */
  reset(scenario?: string): void;
  /** Takes its interceptors away, and leaves all others. */
  unload(): void;
}
