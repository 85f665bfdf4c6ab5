// Loaded before the command. It brings about a full disk or a kill, and tells of each write that goes around the store.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { basename, resolve, sep } = require('node:path');
const { fileURLToPath } = require('node:url');

const { FAULT, FAULT_AFTER } = process.env;
const FILLING = ['writeFile', 'appendFile'];
const CHANGING = [
  ...FILLING,
  'mkdir',
  'mkdtemp',
  'rm',
  'rmdir',
  'unlink',
  'chmod',
  'truncate',
  'createWriteStream',
  'open',
];
const OF_TWO_PATHS = ['rename', 'copyFile', 'cp', 'link', 'symlink'];
const say = fs.writeSync;
const print = process.stdout.write.bind(process.stdout);
const full = () => Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write' });
let left = Number(FAULT_AFTER ?? 0);

function strike() {
  if (FAULT === undefined || left-- > 0) return false;
  if (FAULT === 'kill') process.kill(process.pid, 'SIGKILL');
  return true;
}

function watch(name, args) {
  const given = args[OF_TWO_PATHS.includes(name) ? 1 : 0];
  if (typeof given === 'number' || (name === 'open' && !/[wa+]/.test(String(args[1])))) return;
  const path = resolve(given instanceof URL ? fileURLToPath(given) : String(given));
  const isUsers = path.startsWith(process.cwd() + sep) && !basename(path).startsWith('.appng-contract-');
  const caller = /dist[\\/]src[\\/](\w+)[\\/]\S+/.exec(new Error().stack);
  if (isUsers && caller && caller[1] !== 'store') say(2, `OUTSIDE THE STORE: ${name} ${path} in ${caller[0]}\n`);
  if (FILLING.includes(name) && strike()) throw full();
}

for (const name of [...CHANGING, ...OF_TWO_PATHS]) {
  for (const [owner, key] of [
    [fs, name],
    [fs, `${name}Sync`],
    [fs.promises, name],
  ]) {
    const real = owner[key];
    if (real)
      owner[key] = (...args) => {
        watch(name, args);
        return real(...args);
      };
  }
}
syncBuiltinESMExports();

// Standard output may go to a file too.
if (process.env.FAULT_IN_OUTPUT)
  process.stdout.write = (...args) => (strike() ? process.stdout.emit('error', full()) : print(...args));
