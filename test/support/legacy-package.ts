import { buildPackage } from '../../src/scenarios/package.js';

/** Its one bean is of Ehcache, which left appNG with 1.21.0. */
export const LEGACY = buildPackage({
  name: 'legacy',
  files: {
    'beans.xml': `<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean class="net.sf.ehcache.constructs.web.filter.SimplePageCachingFilter"/>
</beans>`,
  },
});
