/** What the editor checks with, and a downloaded project's `tsconfig.json` has. */
export const COMPILER_OPTIONS = {
	target: 'esnext',
	module: 'preserve',
	moduleResolution: 'bundler',
	strict: true,
	allowJs: true,
	noEmit: true,
	allowImportingTsExtensions: true,
	verbatimModuleSyntax: true,
	skipLibCheck: true,
	types: []
};
