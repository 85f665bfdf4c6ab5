/** One word for a POSIX shell. */
export function quote(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command for the shell of this system. On Windows only double quotes work in both cmd and PowerShell. */
export function commandLine(words: readonly string[], platform: string = process.platform): string {
  const forWindows = (word: string): string =>
    /^[\w+=:./\\-]+$/.test(word) ? word : `"${word.replaceAll('"', '""').replace(/\\+$/, '$&$&')}"`;
  return words.map(platform === 'win32' ? forWindows : quote).join(' ');
}
