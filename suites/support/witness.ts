import type { PackageSpec } from 'appng-contract';

/** Spring expressions by the name of what they tell. From 1.17.1 they can read `#site` and `#application`. */
export type Facts = Readonly<Record<string, string>>;

/** Where the site serves what the witness last wrote. */
export const REPORT = '/assets/report.txt';

/** A placeholder, which appNG fills in with a property of the application on its site. */
export const property = (name: string): string => `'\${${name}}'`;

function reporting(facts: Facts): string {
  const lines = Object.entries(facts).map(([name, expression]) => `'${name}: ' + (${expression}) + ';'`);
  const file = `new java.io.File(${property('site.siteRootDir')} + ${property('site.wwwDir')} + '${REPORT}')`;
  return `T(org.apache.commons.io.FileUtils).write(${file}, ${lines.join(' + ')}, 'UTF-8')`;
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
 * It is made of Spring's own beans, so it needs no compiler, and it reads only appNG's API for applications.
 */
export function witnessFiles(atStart: Facts, atStop: Facts): PackageSpec['files'] {
  const variables = ['site', 'application']
    .filter((name) => Object.values({ ...atStart, ...atStop }).some((fact) => fact.includes(`#${name}`)))
    .map((name) => `<entry key="${name}" value-ref="${name}"/>`);
  const beans = `<beans xmlns="http://www.springframework.org/schema/beans" xmlns:p="http://www.springframework.org/schema/p"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="parser" class="org.springframework.expression.spel.standard.SpelExpressionParser"/>
  <bean id="scope" class="org.springframework.expression.spel.support.StandardEvaluationContext">
    <property name="variables"><map>${variables.join('')}</map></property>
  </bean>
  ${reporter('class="org.springframework.beans.factory.config.MethodInvokingBean"', atStart)}
  ${reporter('class="org.springframework.util.MethodInvoker" init-method="prepare" destroy-method="invoke"', atStop)}
</beans>`;
  return { 'beans.xml': beans };
}

export function readReport(text: string): Record<string, string> {
  return Object.fromEntries([...text.matchAll(/([^:;]+): ([^;]*);/g)].map(([, name, value]) => [name, value]));
}
