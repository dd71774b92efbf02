import {
	LEAST_UPPER_BOUND,
	originalPositionFor,
	TraceMap,
	type EncodedSourceMap
} from '@jridgewell/trace-mapping';
import type { Position } from './types.ts';

const decoded = new WeakMap<EncodedSourceMap, TraceMap>();

/** Follows a position back through the maps. Code that the compiler made up has no origin. */
export function trace(maps: EncodedSourceMap[], position: Position): Position | undefined {
	for (const encoded of maps) {
		const map = decoded.get(encoded) ?? new TraceMap(encoded);
		decoded.set(encoded, map);

		let found = originalPositionFor(map, position);
		if (found.line === null) {
			found = originalPositionFor(map, { ...position, bias: LEAST_UPPER_BOUND });
		}
		if (found.line === null) return undefined;

		position = { line: found.line, column: found.column };
	}

	return position;
}

export function position_at(source: string, offset: number): Position {
	const lines = source.slice(0, offset).split('\n');
	return { line: lines.length, column: lines.at(-1)!.length };
}
