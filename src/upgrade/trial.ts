import { checkAll } from '../contract/checks/all.js';
import type { Fields, Step } from '../contract/checks/step.js';
import { KNOWN_DEFECTS } from '../contract/defects/all.js';
import { resourceNamed, TREE } from '../contract/resources.js';
import { lastNameIn } from '../contract/route.js';
import type { Difference } from '../results/changes/difference.js';
import { recognise } from '../results/findings/recognise.js';
import { type Reply, STEP } from '../scenarios/client/reply.js';
import { defaultPropertiesOf } from '../snapshots/defaults.js';
import { entriesAt, type PathParts, type Resources } from '../snapshots/snapshot.js';
import type { Writer } from '../snapshots/writer.js';

/** In an order in which they can be deleted. */
const KINDS = Object.entries(TREE)
  .filter(([, root]) => root === 'activation' || resourceNamed(root))
  .reverse();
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
  /** What the new release would not do to an old resource. */
  readonly unusable: Difference[] = [];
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
    const isDefault = ({ template, names }: PathParts): boolean =>
      template === SITE_PROPERTY && defaults.has(names.property ?? '');
    for (const { root, entries } of kinds) {
      for (const entry of entries) {
        const { path, fields, names } = entry;
        if (isDefault(entry)) await this.writeAgain(path, { ...fields, name: names.property });
        else if (root !== 'activation') await this.change(path, root, fields, names.app);
      }
    }
    // All sites are inactive by now.
    const sites = entriesAt(this.resources, '/site/{site}').map(({ fields }) => fields);
    await this.writer.restartFor(sites, 404);
    for (const entry of kinds.flatMap(({ entries }) => entries)) {
      const { path } = entry;
      this.tried++;
      if (path === BUILT_IN || isDefault(entry)) {
        this.builtIn++;
        continue;
      }
      if (this.refused(path, await this.writer.api.send('DELETE', path))) continue;
      if (await this.writer.read(path)) this.note('not-deleted', path);
    }
    return this;
  }

  private note(kind: Difference['kind'], resource: string, more?: Partial<Difference>): void {
    const severity = more?.defect ? 'warning' : 'breaking';
    this.unusable.push({ kind, fate: 'unusable', severity, place: { resource }, ...more });
  }

  /** By a known defect a release refuses that for any such resource. */
  private refused(resource: string, { [STEP]: step }: Reply): boolean {
    if (step.succeeded) return false;
    const defect = defectAt(step, this.writer.stage.database);
    const place = { resource, operation: step.request.method };
    this.note('refused', resource, { place, received: step.statusWithCause, defect });
    return true;
  }

  /** appNG restores the description of a site's default property, and makes a deleted one again. It goes with its site. */
  private async writeAgain(path: string, fields: Fields): Promise<void> {
    if (this.refused(path, await this.writer.write('PUT', path, 'property', fields))) return;
    if ((await this.writer.read(path))?.value !== fields.value) this.note('value-not-kept', path);
  }

  private async change(path: string, root: string, fields: Fields, application: string | undefined): Promise<void> {
    const field = root === 'application' ? 'displayName' : 'description';
    const name = lastNameIn(path);
    const own = { role: { application }, site: { active: false }, subject: { digest: undefined } }[root];
    if (this.refused(path, await this.writer.write('PUT', path, root, { ...fields, ...own, name, [field]: MARK })))
      return;
    const shown = await this.writer.read(path);
    if (shown?.[field] !== MARK) this.note(shown ? 'change-not-kept' : 'unreadable', path);
  }
}
