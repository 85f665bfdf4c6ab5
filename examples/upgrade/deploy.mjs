// A deploy script written for appNG 1.14: it installs a package and marks it as a core application.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';

const { APPNG_URL, APPNG_SECRET_FILE, APPNG_REPOSITORY_DIR } = process.env;
const NS = 'xmlns="http://www.appng.org/schema/appngizer"';

const login = await fetch(APPNG_URL, { method: 'POST', body: readFileSync(APPNG_SECRET_FILE, 'utf8') });
const [cookie] = login.headers.get('set-cookie').split(';');

async function send(method, path, body) {
  const type = typeof body === 'string' ? { 'content-type': 'application/xml' } : {};
  const response = await fetch(APPNG_URL + path, { method, body, headers: { cookie, ...type } });
  if (!response.ok) throw new Error(`${method} ${path}: ${response.status}`);
}

const descriptor = `<application xmlns="http://www.appng.org/schema/application">
  <name>shop</name><display-name>Shop</display-name><description>A shop</description><long-description>A shop</long-description>
  <version>1.0.0</version><timestamp>20200101-1200</timestamp><appng-version>1.14.0</appng-version><roles/><permissions/><properties/>
</application>`;
const upload = new FormData();
upload.set('file', new File([zipSync({ 'application.xml': Buffer.from(descriptor) })], 'shop-1.0.0-20200101-1200.zip'));

await send(
  'POST',
  'repository',
  `<repository ${NS} name="Local"><uri>file:${APPNG_REPOSITORY_DIR}</uri><enabled>true</enabled><strict>false</strict>
  <published>false</published><mode>ALL</mode><type>LOCAL</type></repository>`,
);
await send('POST', 'repository/Local/upload', upload);
await send(
  'PUT',
  'repository/Local/install',
  `<package ${NS} name="shop"><displayName>Shop</displayName><version>1.0.0</version><timestamp>20200101-1200</timestamp>
  <installed>false</installed><type>APPLICATION</type></package>`,
);
await send(
  'PUT',
  'application/shop',
  `<application ${NS} name="shop"><displayName>Shop</displayName><core>true</core><fileBased>true</fileBased>
  <hidden>false</hidden><version>1.0.0</version></application>`,
);
