import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  { files: ['webapp/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['.ci/**/*.js', 'src/test/node/*.js'], languageOptions: { globals: globals.node } },
  {
    rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error', 'no-eval': 'error' },
  },
];
