import { QUICK_RELEASES, RELEASES, testReplays } from '../support/replays.js';

testReplays(RELEASES.filter((release) => !QUICK_RELEASES.includes(release)));
