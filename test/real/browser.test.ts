import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { writeReports } from '../../src/reports/formats.js';
import { htmlOf } from '../../src/reports/html/page.js';
import { findProgram } from '../../src/server/machine.js';
import { poisoned, RUNS } from '../report/results.js';
import { filesIn, scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { listen } from '../support/listen.js';

describeWith(['Chromium'], 'report.html', () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findProgram('chromium') });
  });
  afterAll(() => browser?.close());

  /** The page may log nothing and load nothing. */
  async function open(result, options = {}) {
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
    const url = pathToFileURL(join(scratch({ 'report.html': htmlOf(result) }), 'report.html')).href;
    const events = [];
    for (const name of ['console', 'pageerror', 'dialog'])
      page.on(name, (event) => events.push(String(event.text?.() ?? event)));
    page.on('request', (request) => request.url() !== url && events.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(events).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  const verified = RUNS.verify.report;
  const markedIn = (page, test) => page.locator(`#${verified.findings.find(test).id} mark`).textContent();

  test.each(Object.entries(RUNS))('of %s starts with the verdict, and fits a phone', async (_, { report }) => {
    const page = await open(report, { viewport: { width: 360, height: 700 } });
    expect(await page.locator('body').innerText()).toMatch(report.passed ? /^✓ Passed/ : /^✗ Failed/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test.each(Object.entries(RUNS))("of %s shows a server's text as text", async (_, { report }) => {
    const page = await open(poisoned(report));
    expect(await page.locator('.item').first().textContent()).toContain('<img src=x onerror=alert(1)>"]]></pre>');
    expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 1]);
  });

  test("is readable under Jenkins's default content policy", async () => {
    const folder = scratch();
    writeReports(folder, verified);
    const policy = "sandbox allow-same-origin; default-src 'none'; img-src 'self'; style-src 'self';";
    const { origin } = await listen(({ url }, response) => {
      const type = url.endsWith('.css') ? 'text/css' : 'text/html';
      response
        .writeHead(200, { 'content-security-policy': policy, 'content-type': type })
        .end(filesIn(folder)[url.slice(1)]);
    });
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(`${origin}/report.html`);
    const lookOf = (each) =>
      each
        .locator('header')
        .evaluate((header) => ['font', 'border', 'background'].map((name) => getComputedStyle(header)[name]));
    expect(await lookOf(page)).toEqual(await lookOf(await open(verified)));
    await page.locator('.item:not([open]) > summary').first().click();
    expect(await page.locator('.item[open]').count()).toBeGreaterThan(0);
  });

  test('the heat map leads by keyboard to an exchange and on to its finding', async () => {
    const page = await open(verified);
    await page.keyboard.press('/');
    await page.keyboard.type('GET /group/{group}');
    await page.locator('button.cell[tabindex="0"]').focus();
    await page.keyboard.press('Enter');
    expect(await page.locator('dialog').innerText()).toMatch(/GET \/group\/\{group\} 200.*200 OK/s);
    for (const key of ['Escape', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    expect(await page.locator('dialog h2').innerText()).toBe('GET /group/{group} 404: known defect');
    await page.locator('dialog a').press('Enter');
    await expect
      .poll(() => page.locator('.item[open]').allInnerTexts())
      .toEqual([expect.stringContaining('unknown-group-500')]);
  });

  test('the failing line is marked', async () => {
    const page = await open(verified);
    expect(await markedIn(page, ({ check }) => check === 'no-server-error')).toMatch(/^500 /);
    expect(await markedIn(page, ({ knownAs }) => knownAs === 'group-roles-lack-self')).toMatch(/<role name=/);
    expect(await markedIn(page, ({ knownAs }) => knownAs === 'role-description-lost')).toMatch(
      /<description>Role Editor/,
    );
    expect(await markedIn(page, ({ knownAs }) => knownAs === 'repository-location-broken')).toMatch(/^location: /);
    expect(await markedIn(page, ({ knownAs }) => knownAs === 'cdata-end-not-escaped')).toMatch(/^second \]\]>/);
  });

  test('a diff shows old and new side by side, filters by severity, and copies its curl line', async () => {
    const { report } = RUNS.diff;
    const page = await open(report);
    const [old, now] = ['del', 'ins'].map((tag) => page.locator(`.item[open] ${tag}`).first());
    expect([await old.innerText(), await now.innerText()]).toEqual(['200 OK\n', '500 Internal Server Error\n']);
    expect((await old.boundingBox()).y).toBe((await now.boundingBox()).y);
    await page.locator('.item[open] [data-copy]').click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(report.changes[0].curl);
    await page.getByLabel('info').uncheck();
    expect(await page.locator('.item:visible').count()).toBe(
      report.changes.filter(({ severity }) => severity !== 'info').length,
    );
  });

  test("it follows the system's theme, and switches", async () => {
    const page = await open(RUNS.matrix.report, { colorScheme: 'dark' });
    const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]));
    expect(await red()).toBeLessThan(50);
    await page.getByText('Light / dark').click();
    expect(await red()).toBeGreaterThan(200);
  });

  test('with ten times the findings, all are there and can be searched', async () => {
    const findings = Array.from({ length: 10 }, (_, copy) =>
      verified.findings.map((each) => ({ ...each, id: `${each.id}-${copy}` })),
    ).flat();
    const page = await open({ ...verified, findings });
    expect(await page.locator('.item').count()).toBe(findings.length);
    await page.getByLabel('Search').fill(findings.at(-1).id);
    expect(await page.locator('.item:not([hidden])').count()).toBe(1);
  });
});
