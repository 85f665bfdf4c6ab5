/** The client under test: as much of one as a deploy script would have. */
export class Client {
  constructor(
    private readonly url: string,
    private readonly secret: string,
  ) {}

  async hostOf(site: string): Promise<string | undefined> {
    const response = await fetch(`${this.url}site/${encodeURIComponent(site)}`, {
      headers: { authorization: `Bearer ${this.secret}` },
    });
    if (response.status === 404) return undefined;
    if (!response.ok) throw new Error(`appNG answered ${response.status}: ${await response.text()}`);
    return /<host>(.*?)<\/host>/.exec(await response.text())?.[1];
  }

  siteXml(name: string, host: string): string {
    return `<site xmlns="http://www.appng.org/schema/appngizer" name="${name}">
      <host>${host}</host><domain>https://${host}</domain><active>true</active><createRepositoryPath>true</createRepositoryPath>
    </site>`;
  }
}
