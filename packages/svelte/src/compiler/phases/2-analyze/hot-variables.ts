import type { Unit } from '../../model.ts';

/**
 * A hot update may keep the host while an edited template starts to write to a variable of
 * `<script module>`. So upstream must not take any such variable for a constant.
 */
export function expect_writes({ module }: Unit): void {
	for (const binding of module.scope.declarations.values()) {
		binding.mutated ||= binding.declaration_kind === 'let' || binding.declaration_kind === 'var';
	}
}
