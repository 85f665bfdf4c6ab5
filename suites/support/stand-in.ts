import type { PackageSpec, Reply, ScenarioContext } from 'appng-contract';
import { beansXml, type Facts, readReport, reportOf } from './spring-beans.js';

/** By the name of a web service, what it tells. */
export type Services = Readonly<Record<string, Facts>>;
export type Report = Readonly<Record<string, string>>;
export type Ask = (service: string, parameters?: Readonly<Record<string, string>>) => Promise<Report>;

export interface StandIn {
  readonly name: string;
  /** The site must run the application. */
  on(site: { readonly name: string; readonly host: string }): Ask;
}

/** The arguments that appNG gives a web service. */
export const SITE = '#root.arguments[0]';
export const APPLICATION = '#root.arguments[1]';
export const ENVIRONMENT = '#root.arguments[2]';
export const parameter = (name: string): string => `#root.arguments[3].getParameter('${name}')`;
export const scope = (name: 'PLATFORM' | 'SITE' | 'REQUEST'): string => `T(org.appng.api.Scope).${name}`;
export const PLATFORM_PROPERTIES = `${ENVIRONMENT}.getAttribute(${scope('PLATFORM')}, 'platformConfig')`;
/** The site as the platform holds it, or null. */
export const loadedSite = (name: string): string =>
  `${ENVIRONMENT}.getAttribute(${scope('PLATFORM')}, 'sites')['${name}']`;

const PLATFORM_BEANS = ['coreService', 'databaseService', 'entityManager'];
/** appNG's own beans for a request count on it. */
const AUTOWIRING = '<bean class="org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor"/>';

class Unanswered extends Error {}

/** How Spring says that a class, constructor, method, property or bean is not there. */
const MISSING_NAME =
  /EL10(02|04|05|08|10)E.*|No bean named '\w+'|(ClassNotFound|NoSuchMethod)Exception: .*org[./]appng.*/;

/** The applications call into appNG by names that are no part of its API, and that a build is free to change. */
export async function expectAnswered(
  { server, expect, notChecked }: ScenarioContext,
  page: Reply,
  isStale: boolean = false,
): Promise<boolean> {
  const reason = page.status === 200 && !isStale ? undefined : await server.logged(MISSING_NAME);
  if (reason)
    notChecked(`what reaches a running application, since the build lacks a Java name that it uses (${reason})`);
  expect(page).toHaveStatus(reason ? page.status : 200);
  return page.status === 200 && reason === undefined;
}

/** A call that fails is one finding, and ends `checks`. The scenario goes on, since it must still stop its sites. */
export async function untilUnanswered(checks: () => Promise<void>): Promise<void> {
  try {
    await checks();
  } catch (error) {
    if (!(error instanceof Unanswered)) throw error;
  }
}

/** Spring's proxy hands each call to an interceptor, and Java's EventHandler makes one that evaluates an expression. */
function webservice(name: string, facts: Facts): string {
  const answers = {
    processRequest: `(${reportOf(facts)}).getBytes('UTF-8')`,
    getContentType: "'text/plain'",
    getStatus: '200',
  };
  const byMethod = Object.entries(answers).reduce(
    (otherwise, [method, answer]) => `method.name == '${method}' ? (${answer}) : (${otherwise})`,
    'null',
  );
  return `<bean id="${name}" class="org.springframework.aop.framework.ProxyFactoryBean"
    p:interfaces="org.appng.api.Webservice" p:interceptorNames="${name}Answer"/>
  <bean id="${name}Answer" class="java.beans.EventHandler" factory-method="create">
    <constructor-arg value="org.aopalliance.intercept.MethodInterceptor"/>
    <constructor-arg>
      <bean factory-bean="parser" factory-method="parseExpression" p:evaluationContext-ref="scope">
        <constructor-arg value="${byMethod}"/>
      </bean>
    </constructor-arg>
    <constructor-arg value="getValue"/>
    <constructor-arg value=""/>
  </bean>`;
}

/**
 * Installs an application that calls the platform as appNG's own applications for signing in and for management do.
 * Anybody can call its services, so they must touch only what has a name of the scenario's own, or undo what they do.
 */
export async function installStandIn(
  context: ScenarioContext,
  spec: Partial<PackageSpec>,
  services: Services,
): Promise<StandIn> {
  const { api, given, expect, server } = context;
  const beans = Object.entries(services).map(([service, facts]) => webservice(service, facts));
  const files = { 'beans.xml': beansXml(PLATFORM_BEANS, [AUTOWIRING, ...beans]) };
  const application = await given.application({ ...spec, name: given.name('stand-in'), files });
  const { name } = application;
  // Only a privileged application is given the platform's beans.
  expect(await api.applications.update(name, { ...application, privileged: true })).toHaveStatus(200);
  const on: StandIn['on'] = (site) => async (service, parameters) => {
    const query = parameters ? `?${new URLSearchParams(parameters)}` : '';
    const page = await server.visit(site.host, `/service/${site.name}/${name}/webservice/${service}${query}`);
    if (!(await expectAnswered(context, page))) throw new Unanswered();
    return readReport(page.text);
  };
  return { name, on };
}
