import { PLATFORM_PROBE, probeOf } from '../../base/http/probe.js';
import { checkAll } from '../../contract/checks/all.js';
import type { Fields, Step } from '../../contract/checks/step.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import { type Reply, STEP } from '../../drive/scenario/client/reply.js';
import { defaultPropertiesOf } from '../../drive/snapshot/defaults.js';
import { entriesAt, type Place, type Resources } from '../../drive/snapshot/resources.js';
import { refusalIn, type Writer } from '../../drive/snapshot/writer.js';
import { recognise } from '../verify/recognise.js';

/** An old resource that the new release would not change or delete. */
export interface Unusable {
  readonly path: string;
  readonly message: string;
  /** The known defect by which the release does that to any such resource. */
  readonly defect?: string;
}

const PROPERTIES = ['/site/{site}/application/{app}', '/site/{site}', '/application/{app}', '/platform'].map(
  (owner) => [`${owner}/property/{property}`, 'property'] as const,
);

/** Each with its root element, in an order in which they can be deleted. Activations have nothing to change. */
const KINDS: readonly (readonly [template: string, root?: string])[] = [
  ['/subject/{subject}', 'subject'],
  ['/group/{group}', 'group'],
  ...PROPERTIES,
  ['/application/{app}/role/{role}', 'role'],
  ['/application/{app}/permission/{permission}', 'permission'],
  ['/site/{site}/application/{app}'],
  ['/site/{site}', 'site'],
  ['/application/{app}', 'application'],
  ['/repository/{repository}', 'repository'],
];
const BUILT_IN = '/group/Administrators';
const SITE_PROPERTY = '/site/{site}/property/{property}';
const MARK = 'Changed after the upgrade';

function defectAt(step: Step, database: string | undefined): string | undefined {
  const { contract } = step.standard;
  const defects = KNOWN_DEFECTS.filter(({ releases }) => contract.is(releases));
  const scene = { scenario: 'upgrade', steps: [step], database };
  return checkAll([step]).flatMap((problem) => recognise(defects, contract, problem, scene)?.defect.id ?? [])[0];
}

/** Changes each of the old resources on the upgraded server, and then deletes it. */
export class Trial {
  readonly unusable: Unusable[] = [];
  tried = 0;
  /** Those of them that are appNG's own, and so are not deleted. */
  builtIn = 0;

  /** `paths` are those that were made or changed before the upgrade. */
  constructor(
    private readonly writer: Writer,
    private readonly resources: Resources,
    private readonly paths: ReadonlySet<string>,
  ) {}

  async run(): Promise<this> {
    const kinds = KINDS.map(([template, root]) => ({
      root,
      entries: entriesAt(this.resources, template).filter(({ path }) => this.paths.has(path)),
    }));
    const defaults = defaultPropertiesOf(this.writer.standard.contract.release, 'site');
    const isDefault = ({ template, names }: Place): boolean =>
      template === SITE_PROPERTY && defaults.has(names.property ?? '');
    for (const { root, entries } of kinds) {
      for (const entry of entries) {
        const { path, fields, names } = entry;
        if (isDefault(entry)) await this.writeAgain(path, { ...fields, name: names.property });
        else if (root) await this.change(path, root, fields, names.app);
      }
    }
    await this.stopSites();
    for (const entry of kinds.flatMap(({ entries }) => entries)) {
      const { path } = entry;
      this.tried++;
      if (path === BUILT_IN || isDefault(entry)) {
        this.builtIn++;
        continue;
      }
      if (this.refused(path, 'deleted', await this.writer.api.send('DELETE', path))) continue;
      if (await this.writer.read(path)) this.unusable.push({ path, message: 'is still there after it was deleted' });
    }
    return this;
  }

  private refused(path: string, verb: string, reply: Reply): boolean {
    const refusal = refusalIn(reply);
    if (refusal)
      this.unusable.push({
        path,
        message: `cannot be ${verb}: appNG ${refusal}`,
        defect: defectAt(reply[STEP], this.writer.stage.database),
      });
    return refusal !== undefined;
  }

  /** appNG restores the description of a site's default property, and makes a deleted one again. It goes with its site. */
  private async writeAgain(path: string, fields: Fields): Promise<void> {
    if (this.refused(path, 'changed', await this.writer.write('PUT', path, 'property', fields))) return;
    if ((await this.writer.read(path))?.value !== fields.value)
      this.unusable.push({ path, message: 'does not keep its value when that is written again' });
  }

  private async change(path: string, root: string, fields: Fields, application: string | undefined): Promise<void> {
    const field = root === 'application' ? 'displayName' : 'description';
    const name = decodeURIComponent(path.replace(/.*\//, ''));
    const own = { role: { application }, site: { active: false }, subject: { digest: undefined } }[root];
    if (
      this.refused(
        path,
        'changed',
        await this.writer.write('PUT', path, root, { ...fields, ...own, name, [field]: MARK }),
      )
    )
      return;
    const shown = await this.writer.read(path);
    if (shown?.[field] !== MARK)
      this.unusable.push({ path, message: shown ? 'does not keep a change' : 'cannot be read by its own address' });
  }

  /** From 1.23.0 a site that runs is not deleted. All are inactive by now. */
  private async stopSites(): Promise<void> {
    const { api, stage, standard } = this.writer;
    const running = entriesAt(this.resources, '/site/{site}').filter(({ fields }) => fields.active);
    if (running.length === 0 || standard.contract.is('<1.23.0')) return;
    await api.platform.reload();
    await stage.awaitRestart();
    for (const { fields } of running)
      await stage.exchange(probeOf(PLATFORM_PROBE, '/', { host: String(fields.host) }, 404));
  }
}
