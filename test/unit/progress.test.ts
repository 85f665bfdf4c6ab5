import { expect, test, vi } from 'vitest';
import { terminalProgress } from '../../src/cli/terminal-progress.js';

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

test('a pipe gets the latest status now and then, also while one scenario takes long', () => {
  vi.useFakeTimers();
  const lines = [];
  const progress = terminalProgress({ isTTY: false, write: (line) => lines.push(line) }, 1000);
  progress.status('1/9');
  progress.status('2/9');
  vi.advanceTimersByTime(2500);
  vi.useRealTimers();
  expect(lines).toEqual(['… 2/9\n', '… 2/9\n']);
});
