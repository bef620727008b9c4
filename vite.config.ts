import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
	plugins: [sveltekit()],
	server: { fs: { allow: ['content'] } },
	worker: { format: 'es' },
	test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 60_000 }
});
