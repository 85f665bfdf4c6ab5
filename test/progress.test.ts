import { expect, test } from 'vitest';
import { terminalProgress } from '../dist/src/cli/terminal-progress.js';

function written(isTTY) {
  let text = '';
  const progress = terminalProgress({ isTTY, columns: 12, write: (part) => (text += part) });
  progress.note('a \x1b[2J');
  progress.status('1/2 a long title');
  return text;
}

test('progress updates one line on a terminal, and is plain lines elsewhere', ({ skip }) => {
  expect(written(false)).toBe('a \\u001b[2J\n');
  skip(process.env.TERM === 'dumb');
  expect(written(true)).toBe('\r\x1b[Ka \\u001b[2J\n\r\x1b[K1/2 a long…');
});
