import type { Connection } from '../../base/http/connection.js';
import type { HttpRequest } from '../../base/http/exchange.js';
import { withDocument } from '../../base/xml/document.js';
import { childOf, treeOf } from '../../base/xml/tree.js';
import { pathOf, routeOf } from '../../contract/route.js';
import { Skip } from '../scenario/signals.js';

/** On HSQL with its default table locks, appNG waits for itself forever when it activates an application that has properties. */
export async function refuseIfItHangs(request: HttpRequest, connection: Connection): Promise<void> {
  const route = routeOf(request);
  if (route?.operation.id !== 'POST /site/{site}/application/{app}' || route.wrongMethod) return;
  const application = pathOf(['application', route.parameters.app ?? '']);
  if ((await connection.read(`${application}/`)).status !== 200) return;
  const { body } = await connection.read(`${application}/property`);
  if (childOf(withDocument(body, undefined, treeOf), 'property'))
    throw new Skip("would hang the image's HSQL database: needs --database mariadb or postgres");
}
