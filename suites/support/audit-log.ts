import type { ScenarioContext } from 'appng-contract';
import { inTurn } from './spring-beans.js';
import type { Ask, Services } from './stand-in.js';

/** Expects these entries, and no others, since the last look. A pattern names only the words that matter. */
export type ExpectLogged = (occasion: string, ...entries: RegExp[]) => Promise<void>;

const SEPARATOR = ' | ';

/** The entry of an activation or a deactivation. */
export const activationEntry = (level: 'INFO' | 'ERROR', application: string, site: string): RegExp =>
  new RegExp(`^${level} .* ${application} .* ${site}$`);

/** The log outlives a run, and the names are the same in each, so the first look only notes where it ends. */
export function auditLogService({ given, contract }: ScenarioContext): Services {
  if (!contract.offers('audit-log-file')) return {};
  const own = `''%${given.name('')}%''`;
  const query = `select e from PlatformEvent e where e.id > :seen and :newest >= e.id and (e.event like ${own} or e.user like ${own}) order by e.id`;
  const entries = inTurn(
    "#newest = #entityManager.createQuery('select max(e.id) from PlatformEvent e').singleResult",
    `#entries = #entityManager.createQuery('${query}').setParameter('seen', #seen ?: #newest).setParameter('newest', #newest).resultList`,
    '#seen = #newest',
    // The other types note each stored row, and what stands in brackets is a time.
    "#entries.?[type.name() matches 'INFO|WARN|ERROR'].![type.name() + ' ' + event.replaceAll(' [(].*[)]', '')]",
  );
  return { log: { entries: `T(String).join('${SEPARATOR}', ${entries})` } };
}

export async function watchAuditLog({ expect, contract }: ScenarioContext, ask: Ask): Promise<ExpectLogged> {
  if (!contract.offers('audit-log-file')) return async () => {};
  await ask('log');
  return async (occasion, ...expected) => {
    const { entries = '' } = await ask('log');
    expect(entries.split(SEPARATOR).filter(Boolean), `the audit log of ${occasion}`).toMatch(expected);
  };
}
