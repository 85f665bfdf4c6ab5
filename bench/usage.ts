// Loaded into the measured process with --import. Java is a child process, so none of this is the server's.
import { writeFileSync } from 'node:fs';

const SAMPLE_MS = 5_000;
const megabytes: number[] = [];

setInterval(() => megabytes.push(Math.round(process.memoryUsage.rss() / 2 ** 20)), SAMPLE_MS).unref();
// The fuzzer's own share is counted from the line with which it begins, after the boot.
let fuzzingBegan = { cpu: process.cpuUsage(), at: performance.now() };
const write = process.stderr.write.bind(process.stderr) as (...parts: unknown[]) => boolean;
process.stderr.write = (...parts: unknown[]): boolean => {
  if (String(parts[0]).startsWith('Fuzzing appNG')) fuzzingBegan = { cpu: process.cpuUsage(), at: performance.now() };
  return write(...parts);
};

process.on('exit', () => {
  const { maxRSS } = process.resourceUsage();
  const { user, system } = process.cpuUsage(fuzzingBegan.cpu);
  const usage = {
    cpuShare: (user + system) / 1e3 / (performance.now() - fuzzingBegan.at),
    peakMegabytes: Math.round(maxRSS / 1024),
    megabytes,
  };
  if (process.env.BENCH_USAGE) writeFileSync(process.env.BENCH_USAGE, JSON.stringify(usage));
});
