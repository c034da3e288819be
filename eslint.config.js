'use strict';

// The tools are installed under tests/; see tests/package.json.
const requireTool = require('node:module').createRequire(`${__dirname}/tests/`);
const { configs } = requireTool('@eslint/js');
const globals = requireTool('globals');

const PAGES = [
  'demos/**',
  'runtime/**',
  'shim/browser/**',
  'tests/browser/**',
  'tests/runners/project/**',
  'tests/runtime/pages/**',
];

module.exports = [
  { ignores: ['build*/'] },
  configs.recommended,
  {
    languageOptions: { ecmaVersion: 2024, globals: globals.nodeBuiltin },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: 'error',
      'max-len': ['error', { code: 100 }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['**/*.js', '**/*.cjs'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
    rules: { strict: ['error', 'global'] },
  },
  {
    // These run in a page, or in Node with a page's globals.
    files: ['tests/bench/**', 'tests/compare/**', 'tests/conformance/page/**', ...PAGES],
    languageOptions: { globals: globals.browser },
    rules: { 'no-redeclare': ['error', { builtinGlobals: false }] },
  },
];
