import type { PackageSpec } from 'appng-contract';
import { beansXml, type Facts, property, reportOf } from './spring-beans.js';

/** Where the site serves what the witness last wrote. */
export const REPORT = '/assets/report.txt';

function reporting(facts: Facts): string {
  const file = `new java.io.File(${property('site.siteRootDir')} + ${property('site.wwwDir')} + '${REPORT}')`;
  return `T(org.apache.commons.io.FileUtils).write(${file}, ${reportOf(facts)}, 'UTF-8')`;
}

/** Spring reads the expression as the bean is made, and evaluates it when `invoke` is called. */
function reporter(beanClass: string, facts: Facts): string {
  return `<bean ${beanClass} p:targetMethod="getValue">
    <property name="targetObject">
      <bean factory-bean="parser" factory-method="parseExpression"><constructor-arg value="${reporting(facts)}"/></bean>
    </property>
    <property name="arguments"><list><ref bean="scope"/></list></property>
  </bean>`;
}

/**
 * The files of an application that writes a report into its site's folder as it starts, and another as it stops.
 * From 1.17.1 the facts can read `#site` and `#application`.
 */
export function witnessFiles(atStart: Facts, atStop: Facts): PackageSpec['files'] {
  const variables = ['site', 'application'].filter((name) =>
    Object.values({ ...atStart, ...atStop }).some((fact) => fact.includes(`#${name}`)),
  );
  const beans = [
    reporter('class="org.springframework.beans.factory.config.MethodInvokingBean"', atStart),
    reporter('class="org.springframework.util.MethodInvoker" init-method="prepare" destroy-method="invoke"', atStop),
  ];
  return { 'beans.xml': beansXml(variables, beans) };
}
