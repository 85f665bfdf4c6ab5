import { COMMANDS, type CommandRow } from '../../src/cli/commands.js';
import { flagName, type Option } from '../../src/options/row.js';
import { CONFIG_KEYS } from '../../src/options/table.js';
import { GENERATED } from './markdown.js';

const INTRODUCTION = `# Flags

${GENERATED}

The library's \`verify\` and \`diff\` take the flags of their commands as options in camel case, but for \`--config\` and \`--verbose\`.
A flag with a key can also stand in the config file, which [config.schema.json](config.schema.json) describes for editors.`;

function row([name, { argument, help, choices, default: usual }]: [string, Option]): string {
  const more = [choices && `. One of ${choices.join(', ')}`, usual !== undefined && ` (default: ${usual})`].filter(
    Boolean,
  );
  const key = CONFIG_KEYS.some((each) => each === name) ? `\`${name}\`` : '';
  return `| \`${flagName(name)}${argument ? ` <${argument}>` : ''}\` | ${(help + more.join('')).replace(/[*<]/g, '\\$&')} | ${key} |`;
}

function section([name, { summary, operands, options }]: [string, CommandRow]): string {
  const rows = Object.entries(options).map(row);
  const table = rows.length > 0 ? [['| Flag | Meaning | Config key |', '|---|---|---|', ...rows].join('\n')] : [];
  return [`## ${name}`, `\`${[name, ...Object.keys(operands)].join(' ')}\`: ${summary}.`, ...table].join('\n\n');
}

export function flagReference(): string {
  return `${[INTRODUCTION, ...Object.entries(COMMANDS).map(section)].join('\n\n')}\n`;
}
