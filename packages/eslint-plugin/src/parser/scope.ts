import type { Scope } from 'eslint';

/** For a variable that only the disguise declares. */
export function remove_variable(scope: Scope.Scope, name: string): void {
	scope.set.delete(name);
	scope.variables = scope.variables.filter((variable) => variable.name !== name);
}
