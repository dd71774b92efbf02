import { clear, createStore, get, keys, set } from 'idb-keyval';

/** With this many tarballs, the cache starts over. */
const MAX_TARBALLS = 300;

const store = createStore('svelte-template-playground', 'tarballs');

/** Tarballs by their hash. Storage that is full or blocked only costs a download. */
export async function read_cache(hash: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
	try {
		return await get(hash, store);
	} catch {
		return undefined;
	}
}

export async function write_cache(hash: string, tarball: Uint8Array): Promise<void> {
	try {
		if ((await keys(store)).length >= MAX_TARBALLS) await clear(store);
		await set(hash, tarball, store);
	} catch {
		// It will be downloaded again.
	}
}
