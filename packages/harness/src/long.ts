// How a test file divides its work between `npm test` and `npm run test:long`.
// The long run takes each file named `*.long.test.js`, and each test file that imports this module.
// A file that is run by hand, with neither command, does all of its work.

/** Which of the two commands is running. */
export type Run = 'short' | 'long';

const run = process.env.TEST_RUN as Run | undefined;

/** For `test.runIf(long)`, where one test of a file is too slow for `npm test`. */
export const long = run !== 'short';

/** For `test.runIf(short)`, where a slow test of a shared file should not run a second time. */
export const short = run !== 'long';

/**
 * The cases of an exhaustive test that fall to this run. `npm test` takes one case in `every`,
 * starting with the first, and `npm run test:long` takes the others.
 */
export function share<Case>(cases: Iterable<Case>, every: number): Case[] {
	return [...cases].filter((_, index) => (index % every === 0 ? short : long));
}
