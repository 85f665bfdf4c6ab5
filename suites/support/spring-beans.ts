/** Spring expressions by the name of what they tell. They are evaluated in this order. */
export type Facts = Readonly<Record<string, string>>;

/** A placeholder, which appNG fills in with a property of the application on its site. */
export const property = (name: string): string => `'\${${name}}'`;

/** Evaluates each expression in turn, and gives the value of the last. */
export const inTurn = (...expressions: string[]): string => `{${expressions.join(', ')}}[${expressions.length - 1}]`;

/** Whether the call throws. An expression cannot catch, so the call runs as a task, in the same thread. */
export function throws(target: string, method: string, ...parameters: string[]): string {
  const call = `new java.beans.Statement(${target}, '${method}', {${parameters.join(', ')}}.toArray())`;
  const task = `T(java.beans.EventHandler).create(T(Runnable), ${call}, 'execute')`;
  return `T(java.util.concurrent.CompletableFuture).runAsync(${task}, new org.springframework.core.task.SyncTaskExecutor()).isCompletedExceptionally()`;
}

/** One expression for the text that `readReport` reads. */
export function reportOf(facts: Facts): string {
  return Object.entries(facts)
    .map(([name, expression]) => `'${name.replaceAll("'", "''")}: ' + (${expression}) + ';'`)
    .join(' + ');
}

export function readReport(text: string): Record<string, string> {
  return Object.fromEntries([...text.matchAll(/([^:;]+): ([^;]*);/g)].map(([, name, value]) => [name, value]));
}

/**
 * An application's beans.xml. It has only Spring's own beans, so it needs no compiler. Expressions that are evaluated
 * in the bean `scope` can read each of `variables`, which are names of beans, as `#name`.
 */
export function beansXml(variables: readonly string[], beans: readonly string[]): string {
  const entries = variables.map((name) => `<entry key="${name}" value-ref="${name}"/>`);
  return `<beans xmlns="http://www.springframework.org/schema/beans" xmlns:p="http://www.springframework.org/schema/p"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="parser" class="org.springframework.expression.spel.standard.SpelExpressionParser"/>
  <bean id="scope" class="org.springframework.expression.spel.support.StandardEvaluationContext">
    <property name="variables"><map>${entries.join('')}</map></property>
  </bean>
  ${beans.join('\n  ')}
</beans>`;
}
