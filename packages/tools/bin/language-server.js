// For `svelte.language-server.ls-path` in VS Code, which takes a file and no arguments.
process.argv.splice(2, 0, 'language-server');
await import('../dist/cli.js');
