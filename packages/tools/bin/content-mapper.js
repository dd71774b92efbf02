// TypeScript 7 starts this for a tsconfig.json that names the package under `contentMappers`.
import '../dist/mapper/index.js';
