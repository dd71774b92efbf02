import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';

rmSync('dist', { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
for (const project of [['../shared', '--outDir', 'dist/shared'], ['tsconfig.build.json']]) {
	execFileSync(process.execPath, [tsc, '--noCheck', '-p', ...project], { stdio: 'inherit' });
}

// Components ship as source, for the project's own Svelte to compile.
cpSync('src/declarative/components', 'dist/declarative/components', { recursive: true });

// Jest in CommonJS mode must be able to load a tag to show its error.
const { outputText } = ts.transpileModule(readFileSync('src/tags.ts', 'utf8'), {
	compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
});
writeFileSync('dist/tags.cjs', outputText);
