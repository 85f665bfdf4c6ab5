import { unzipSync } from 'fflate';
import { reasonOf, UsageError } from '../../util/errors.js';
import { sha256 } from '../../util/text.js';
import { type JavaClass, readClass } from './class-file.js';

const OWN_PACKAGE = 'org/appng/';
/** They tell when, from what and under which number it was built, or are scripts of the command line. */
const NOT_COUNTED =
  /(^|\/)META-INF\/(MANIFEST\.MF|maven\/.*|JAXB\/.*|INDEX\.LIST|.*\.episode)$|\.java$|(^|\/)WEB-INF\/(bin\/|conf\/install\.list$)/;
/** As Maven and Java write it into a text. */
const BUILD_TIME = /\b(\d{8}-\d{4}|\d{4}-\d\d-\d\dT[\d:]+Z)\b|^#\w{3} \w{3} \d\d [\d:]{8} \S+ \d{4}\r?$/gm;

/** The code and files of one appNG, as they lie in its WARs. */
export class Build {
  /** appNG's own, by their names. */
  readonly classFiles = new Map<string, Buffer>();
  /** Each other file, as its text or else its hash. One in an own jar is named as in `appng-core.jar/log4j.properties`. */
  readonly files = new Map<string, string>();
  /** Of appNGizer. */
  xsd: Buffer | undefined;
  private readonly classes = new Map<string, JavaClass>();

  constructor(readonly release: string) {}

  classNamed(name: string): JavaClass | undefined {
    const bytes = this.classFiles.get(name);
    try {
      if (bytes && !this.classes.has(name)) this.classes.set(name, readClass(bytes));
    } catch (error) {
      throw new UsageError(`The class ${name} of the build cannot be read: ${reasonOf(error)}`, 'Build it again.');
    }
    return this.classes.get(name);
  }

  /** `name` lies below the root of a web application. */
  add(name: string, content: Buffer): void {
    const [, jar] = /WEB-INF\/lib\/([^/]+\.jar)$/.exec(name) ?? [];
    const [, loose] = /WEB-INF\/classes\/(.+)/.exec(name) ?? [];
    // A zip holds the names of its files in clear.
    if (!jar || !content.includes(OWN_PACKAGE)) this.addFile(name, content, loose, true);
    else
      for (const [inner, bytes] of Object.entries(unzipSync(content)))
        this.addFile(`${jar.replace(/-\d[\w.-]*(?=\.jar$)/, '')}/${inner}`, Buffer.from(bytes), inner, false);
  }

  /** As in Tomcat, a class in WEB-INF/classes `wins` over one in a jar. */
  private addFile(name: string, content: Buffer, onClassPath: string | undefined, wins: boolean): void {
    if (onClassPath?.startsWith(OWN_PACKAGE) && onClassPath.endsWith('.class')) {
      const className = onClassPath.replace(/\.class$/, '').replaceAll('/', '.');
      if (wins || !this.classFiles.has(className)) this.classFiles.set(className, content);
    } else if (!name.endsWith('/') && !NOT_COUNTED.test(name)) {
      if (onClassPath === 'appngizer.xsd') this.xsd = content;
      this.files.set(name, content.includes(0) ? sha256(content) : content.toString('latin1').replace(BUILD_TIME, ''));
    }
  }
}

/** Each source gives the files of one web application. */
export async function readBuild(release: string, sources: readonly AsyncIterable<[string, Buffer]>[]): Promise<Build> {
  const build = new Build(release);
  try {
    for (const [place, source] of sources.entries())
      for await (const [name, content] of source) build.add(place > 0 ? `appNGizer/${name}` : name, content);
  } catch (error) {
    throw new UsageError(`The build of appNG ${release} cannot be read: ${reasonOf(error)}`, 'Build it again.');
  }
  return build;
}

/** The class and all its ancestors that are appNG's, nearest first. */
export function lineageOf(name: string, build: Build): JavaClass[] {
  const own = build.classNamed(name);
  return own ? [own, ...own.parents.flatMap((parent) => lineageOf(parent, build))] : [];
}
