// Loaded into the measured process with --import. Java is a child process, so none of this is the server's.
import { writeFileSync } from 'node:fs';

const SAMPLE_MS = 5_000;
const megabytes: number[] = [];

setInterval(() => megabytes.push(Math.round(process.memoryUsage.rss() / 2 ** 20)), SAMPLE_MS).unref();
process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage = {
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    peakMegabytes: Math.round(maxRSS / 1024),
    megabytes,
  };
  if (process.env.BENCH_USAGE) writeFileSync(process.env.BENCH_USAGE, JSON.stringify(usage));
});
