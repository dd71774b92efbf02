/**
 * Reads a stream to its end, or returns `null` as soon as it is past `limit` bytes.
 * `onchunk` gets the number of bytes so far.
 */
export async function read_up_to(
	stream: ReadableStream<Uint8Array>,
	limit: number,
	onchunk: (size: number) => void = () => {}
): Promise<Uint8Array<ArrayBuffer> | null> {
	const reader = stream.getReader();
	const chunks: Uint8Array[] = [];
	let size = 0;

	for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
		size += chunk.value.length;
		if (size > limit) return reader.cancel().then(() => null);
		chunks.push(chunk.value);
		onchunk(size);
	}

	const bytes = new Uint8Array(size);
	chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
	return bytes;
}

/** Returns `null` for data that unpacks to more than `limit` bytes. */
export function gunzip(
	bytes: Uint8Array<ArrayBuffer>,
	limit: number
): Promise<Uint8Array<ArrayBuffer> | null> {
	let offset = 0;

	// A chunk is inflated whole, so small ones let us stop soon after the limit.
	const input = new ReadableStream<BufferSource>({
		pull(controller) {
			if (offset < bytes.length) controller.enqueue(bytes.subarray(offset, (offset += 4096)));
			else controller.close();
		}
	});

	return read_up_to(input.pipeThrough(new DecompressionStream('gzip')), limit);
}
