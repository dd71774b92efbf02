const MB = 1_000_000;

export const LIMITS = {
	/** In a project, with dependencies. */
	packages: 100,
	/** The files of packages that a project's imports reach. */
	modules: 5000,
	metadata_bytes: 50 * MB,
	tarball_bytes: 30 * MB,
	unpacked_bytes: 150 * MB,
	/** How long the registry may send nothing. */
	silence_seconds: 20
};

export type Limits = typeof LIMITS;

export function megabytes(bytes: number): string {
	return `${Number((bytes / MB).toFixed(1))} MB`;
}
