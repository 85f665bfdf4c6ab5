import type { Progress } from '../progress.js';
import { awaitBoot } from './boot.js';
import { Engine } from './engine.js';
import { Reaper } from './reaper/reaper.js';

export interface ImageServer {
  readonly url: string;
  isRunning(): Promise<boolean>;
  stop(): Promise<void>;
}

export interface ImageOptions {
  readonly image: string;
  readonly port: number;
  readonly secret: string;
  readonly logFile: string;
  readonly progress: Progress;
}

/** Starts a user's appNG image as it is. */
export async function startImage({ image, port, secret, logFile, progress }: ImageOptions): Promise<ImageServer> {
  const reaper = new Reaper();
  const stop = async (): Promise<void> => {
    await reaper.close();
  };
  try {
    const engine = await Engine.connect(reaper);
    progress.note(`Starting the image ${image}`);
    const container = await engine.serve(engine.container(image).withExposedPorts(port), image, 'image:NAME');
    const url = `${container.originOf(port)}/appNGizer/`;
    await awaitBoot(url, container, logFile, [secret]);
    return { url, isRunning: container.isRunning, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
