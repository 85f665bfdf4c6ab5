// What is no secret, but tells of a person.

export const PERSONAL_FIELDS: readonly string[] = ['realName', 'email', 'description'];
export const MAIL_ADDRESS = /[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)*\.[A-Za-z]{2,}\b/g;

/** Equal values get equal numbers, so they can still be compared. */
export class Pseudonyms {
  private readonly numbers = new Map<string, number>();

  readonly of = (value: string): string => {
    if (!this.numbers.has(value)) this.numbers.set(value, this.numbers.size + 1);
    return `private-${this.numbers.get(value)}`;
  };

  inField(isOfSubject: boolean, field: string, value: string): string {
    return isOfSubject && PERSONAL_FIELDS.includes(field) ? this.of(value) : value.replace(MAIL_ADDRESS, this.of);
  }
}
