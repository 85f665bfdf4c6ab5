import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';

export { MANUAL as PAGES } from '../../scripts/docs/samples.js';

export const read = (page) => readFileSync(join(PACKAGE_ROOT, page), 'utf8');
export const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);

export const entryOf = (name) => {
  const { default: target } = JSON.parse(read('package.json')).exports[`.${name}`];
  return target.default ?? target;
};
export const commandsOf = (page) =>
  [
    ...blocksOf(page, 'sh')
      .join('')
      .matchAll(/^(?:npx )?appng-contract ([^#\n]*)/gm),
  ].map(([, line]) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')));
