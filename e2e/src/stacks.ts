// SvelteKit 3 needs it. So does the newest ESLint, since `sv create` sets `engine-strict`.
export const NODE = '22.23.3';

// The app gets the releases of this day, so that a later one does not change the result.
const DAY = new Date('2026-12-24');
const minutes_since = Math.max(0, Math.round((Date.now() - DAY.getTime()) / 60_000));

/** What `sv create` and the app are run with, for each major version of SvelteKit. */
export const STACKS = [
	{ kit: 2, sv: '0.17.1', lib: '$lib', manager: 'npm', pin: `--before=${DAY.toISOString()}` },
	{
		kit: 3,
		sv: '1.0.0-next.7',
		lib: '#lib',
		manager: 'pnpm',
		programs: { pnpm: '12.30.1' },
		pin: `--config.minimum-release-age=${minutes_since}`
	}
];
