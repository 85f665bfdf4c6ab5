import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../dist/src/base/package-info.js';

export const read = (page) => readFileSync(join(PACKAGE_ROOT, page), 'utf8');
export const PAGES = [
  'README.md',
  ...readdirSync(join(PACKAGE_ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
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
