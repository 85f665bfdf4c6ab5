import { eventsOf } from '../contract/checks/state/events.js';
import { type Standard, type Step, stepsOf } from '../contract/checks/step.js';
import { holdsMaskedSecret } from '../mask/placeholders.js';
import { readCassette } from '../recordings/cassette.js';
import { lackOf, readRecording } from '../recordings/recording.js';
import type { Scenario, ScenarioRun } from '../scenarios/scenario.js';
import { Interrupted, Skip } from '../scenarios/signals.js';
import type { Stage } from '../scenarios/stage.js';
import type { Filled } from '../snapshots/fill.js';
import { Folders } from '../snapshots/fill-packages.js';
import { Writer } from '../snapshots/writer.js';
import { cassetteFile, TRAFFIC } from '../store/holding.js';
import { standardOfTake } from '../targets/target.js';
import { type Exchange, isRead } from '../util/http/exchange.js';
import { count } from '../util/text.js';
import { TRAFFIC_TITLE } from './cassette-name.js';
import { checkTraffic } from './check.js';
import { prepareFor, type Traffic } from './prepare.js';
import { Resender } from './resend.js';

function secretsNotesOf(steps: readonly Step[]): string[] {
  const written = steps.filter(({ request, sent }) => !isRead(request) && holdsMaskedSecret(sent.text));
  const paths = written
    .flatMap((step) => eventsOf(step).flatMap((event) => ('fields' in event ? [event.path] : [])))
    .concat(written.filter((step) => eventsOf(step).length === 0).map(({ request }) => request.path));
  if (paths.length === 0) return [];
  return [
    `The recording holds no passwords, so random ones were set in ${[...new Set(paths)].join(', ')}. Set them again if you keep that server.`,
  ];
}

export function preparationNotesOf({ written, omitted, standInPackages }: Filled): string[] {
  const made = `${count(written.length, 'resource')} that the traffic found on its server ${written.length === 1 ? 'was' : 'were'} made beforehand.`;
  return [
    ...(written.length > 0 ? [made] : []),
    ...(standInPackages > 0
      ? [`${count(standInPackages, 'package')} stood in without code. --packages DIR gives the real ones.`]
      : []),
    ...omitted.filter(({ isRefused }) => isRefused).map(({ path, reason }) => `${path} could not be made: ${reason}.`),
  ];
}

/** On a server that the harness started, what the traffic found on its own is made first. */
export async function resendTraffic(
  traffic: Traffic,
  standard: Standard,
  stage: Stage,
  signal?: AbortSignal,
): Promise<ScenarioRun> {
  const folders = stage.isStarted ? new Folders() : undefined;
  const prepared = folders && (await prepareFor(traffic, new Writer(stage, standard, signal), folders));
  const resender = new Resender(stage, folders, traffic.packages);
  const answered: Exchange[] = [];
  for (const step of traffic.steps) {
    if (signal?.aborted) throw new Interrupted();
    answered.push(await resender.send(step));
  }
  const reached = traffic.steps.filter((_, index) => (answered[index]?.response.status ?? 500) < 400);
  return {
    ...checkTraffic(stepsOf(answered, standard)),
    prepared,
    notes: [...(prepared ? preparationNotesOf(prepared) : secretsNotesOf(reached)), ...resender.notes],
  };
}

/** A client's recorded requests as a scenario. They name what they like, so any write needs a disposable server. */
export function trafficScenario(traffic: Traffic): Scenario {
  return {
    id: TRAFFIC,
    suite: 'traffic',
    title: TRAFFIC_TITLE,
    access: traffic.steps.every(({ request }) => isRead(request)) ? 'read' : 'disposable',
    async run(standard: Standard, stage: Stage, signal?: AbortSignal): Promise<ScenarioRun> {
      return stage.recorded
        ? checkTraffic(stepsOf(stage.recorded, standard))
        : await resendTraffic(traffic, standard, stage, signal).catch((error) => {
            if (error instanceof Skip) return { ...checkTraffic([]), skipped: error.message };
            throw error;
          });
    },
  };
}

/** Nothing for a recording of scenarios. */
export function trafficIn(folder: string): Traffic | undefined {
  const take = readRecording(folder).find(({ scenarios }) => scenarios.includes(TRAFFIC));
  if (!take) return undefined;
  const steps = stepsOf(readCassette(cassetteFile(take.folder, TRAFFIC)), standardOfTake(take));
  return { steps, lack: lackOf(take), wasFresh: take.origin.artifactSha256 !== undefined };
}
