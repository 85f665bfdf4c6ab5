/** One option, from which its flag, its key in the config file and its name in the library are made. */
export interface Option<Value = unknown> {
  readonly kind: 'flag' | 'text' | 'path' | 'list' | 'integer' | 'number';
  /** What `--help` calls its value. */
  readonly argument?: string;
  readonly help: string;
  readonly choices?: readonly string[];
  readonly range?: readonly [least: number, most: number];
  readonly default?: Value;
  readonly isRequired?: boolean;
  readonly conflicts?: readonly string[];
  /** Its heading in `--help`. */
  readonly group?: string;
}

export type OptionTable = Readonly<Record<string, Option>>;

/** The values of a table's options, by their names. */
export type Options<Table> = {
  readonly [Name in keyof Table]?: Table[Name] extends Option<infer Value> ? Value : never;
};

export const flagName = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export const flag = (help: string): Option<boolean> => ({ kind: 'flag', help });
export const text = (argument: string, help: string): Option<string> => ({ kind: 'text', argument, help });

/** In the config file it is relative to that file. */
export const path = (argument: string, help: string): Option<string> => ({ kind: 'path', argument, help });

export function list(argument: string, help: string): Option<readonly string[]> {
  return { kind: 'list', argument, help: `${help}; may be repeated` };
}

export function integer(argument: string, least: number, most: number, help: string): Option<number> {
  return { kind: 'integer', argument, range: [least, most], help };
}

export function choice<Value extends string>(argument: string, choices: readonly Value[], help: string): Option<Value> {
  return { kind: 'text', argument, choices, help };
}

export function under<Table extends OptionTable>(group: string, table: Table): Table {
  return Object.fromEntries(
    Object.entries(table).map(([name, option]) => [name, { ...option, group }]),
  ) as OptionTable as Table;
}
