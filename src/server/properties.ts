import { getProperties } from 'properties-file';
import { readTextFile } from '../util/files/read.js';
import { spelt } from '../util/text.js';

/** Of a repeated key the last counts. */
export const parseProperties = (text: string): Map<string, string> => new Map(Object.entries(getProperties(text)));

/** Java reads such a file as Latin-1, whatever it was saved as. */
export const readProperties = (file: string): Map<string, string> =>
  parseProperties(readTextFile(file, 'file of properties', (bytes) => bytes.toString('latin1')));

export function toPropertiesFile(properties: Readonly<Record<string, string>>): string {
  const line = ([key, value]: [string, string]): string =>
    `${key.replace(/[^\w.-]/g, spelt)} = ${value.replace(/[^!-[\]-~]/g, spelt)}\n`;
  return Object.entries(properties).map(line).join('');
}
