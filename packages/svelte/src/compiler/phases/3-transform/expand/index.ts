import type { Unit } from '../../../model.ts';
export function expand(unit: Unit): void {
	void unit;
}
