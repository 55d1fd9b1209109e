import comments from '@eslint-community/eslint-plugin-eslint-comments';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importRules } from './src/tooling/lint-imports.js';

const tests = ['**/*.test.*', 'e2e/**'];

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report', '**/fixtures']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { comments },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'comments/require-description': ['error', { ignore: ['eslint-enable', 'global'] }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  importRules,
  {
    // Lessons show odd code on purpose, and a disable comment would be in the learner's way.
    // Tests feed the same kinds of code to the product.
    files: ['lessons/**', ...tests],
    rules: Object.fromEntries(
      [
        'eqeqeq',
        'getter-return',
        'no-empty',
        'no-empty-pattern',
        'no-prototype-builtins',
        'no-sparse-arrays',
        'no-unassigned-vars',
        'no-unused-private-class-members',
        'no-useless-assignment',
        'no-var',
        'prefer-const',
        'prefer-rest-params',
        'require-yield',
        '@typescript-eslint/no-empty-object-type',
        '@typescript-eslint/no-explicit-any',
        '@typescript-eslint/no-namespace',
        '@typescript-eslint/no-this-alias',
        '@typescript-eslint/no-unsafe-declaration-merging',
        '@typescript-eslint/no-unsafe-function-type',
        '@typescript-eslint/no-unused-expressions',
        '@typescript-eslint/no-wrapper-object-types',
      ].map((rule) => [rule, 'off']),
    ),
  },
  {
    files: ['lessons/**'],
    rules: {
      '@typescript-eslint/ban-ts-comment': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
);
