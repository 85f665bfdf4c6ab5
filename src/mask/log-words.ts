import { escapeRegExp } from '../util/text.js';
import { credentialsIn } from './credentials.js';
import { MAIL_ADDRESS } from './personal.js';
import { HIDDEN, SECRET } from './placeholders.js';
import type { SecretNames } from './secret-names.js';

const SHORTEST = 3;
/** A shorter secret, such as `appng`, may be part of a word of the log too. */
const UNMISTAKABLE = 12;
const PRIVATE = '{{private}}';

/** What no log or message may show, though no exchange has given it away: the secrets of a server's settings, and a copy's people. */
export class LogWords {
  private readonly placeholders = new Map<string, string>();
  private hasPeople = false;
  private pattern: RegExp | undefined;

  addSecrets(secrets: readonly (string | undefined)[], placeholder: string = SECRET): this {
    for (const secret of secrets)
      if (secret && secret.trim().length >= SHORTEST && !/^(true|false|\d{1,4})$/.test(secret))
        this.placeholders.set(secret, placeholder);
    this.pattern = undefined;
    return this;
  }

  /** From texts such as `-Dkey=value`, `KEY=value` or a URL. */
  addSettings(settings: readonly string[], names: SecretNames): this {
    const secretsIn = (setting: string): string[] => {
      const [, key = '', value = ''] = /^(?:-D)?([\w.-]+)=(.*)$/s.exec(setting) ?? [];
      const inside = credentialsIn(setting, names).map(({ start, end }) => setting.slice(start, end));
      return names.holdsSecret(key, value) ? [value, ...inside] : inside;
    };
    return this.addSecrets(settings.flatMap(secretsIn), HIDDEN);
  }

  /** With them, every e-mail address goes. */
  addPeople(values: readonly (string | undefined)[]): this {
    this.hasPeople = true;
    return this.addSecrets(
      values.filter((value) => !this.placeholders.has(value ?? '')),
      PRIVATE,
    );
  }

  /** The frames of stack traces stay as they are. */
  hide(text: string): string {
    if (this.placeholders.size === 0 && !this.hasPeople) return text;
    this.pattern ??= this.compiled();
    const { pattern } = this;
    const placeholderOf = (found: string): string =>
      this.placeholders.get(found) ?? (found.startsWith('{{') ? found : PRIVATE);
    return text.replace(/^(?!\tat ).+/gm, (line) => line.replace(pattern, placeholderOf));
  }

  private compiled(): RegExp {
    const all = [...this.placeholders.keys()].sort((left, right) => right.length - left.length);
    const anyOf = (isLong: boolean): string =>
      all
        .filter(({ length }) => length >= UNMISTAKABLE === isLong)
        .map(escapeRegExp)
        .join('|') || '(?!)';
    const asWord = `(?<![\\w-]|\\w\\.)(?:${anyOf(false)})(?![\\w-]|\\.\\w)`;
    const forms = ['\\{\\{[\\w-]+\\}\\}', anyOf(true), asWord, ...(this.hasPeople ? [MAIL_ADDRESS.source] : [])];
    return new RegExp(forms.join('|'), 'g');
  }
}
