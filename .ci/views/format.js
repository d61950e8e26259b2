// Formats or checks the JSP and tag files under a folder.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, WIDTH } from './printer.js';

const MOST_LONG_PERCENT = 2;

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const [mode, folder, ...rest] = process.argv.slice(2);
const isFolder = folder && statSync(folder, { throwIfNoEntry: false })?.isDirectory();
if (!['--write', '--check'].includes(mode) || !isFolder || rest.length > 0) {
  console.error('Usage: node .ci/views/format.js --write|--check FOLDER');
  process.exit(2);
}

const names = readdirSync(folder, { recursive: true }).filter((name) => /\.(jspf?|tag)$/.test(name));
if (names.length === 0) fail(`${folder} holds no views`);

const long = [];
let total = 0;
for (const file of names.sort().map((name) => join(folder, name))) {
  let text = readFileSync(file, 'utf8');
  try {
    const formatted = format(text);
    if (formatted !== text && mode === '--check') fail(`${file} is not formatted. Run: npm run format`);
    else if (formatted !== text) writeFileSync(file, (text = formatted));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    fail(`${file}, ${error.message}`);
  }
  const lines = text.trimEnd().split('\n');
  total += lines.length;
  long.push(...lines.flatMap((line, i) => (line.length > WIDTH ? [`${file}:${i + 1}`] : [])));
}

console.log(`${long.length} of ${total} lines are longer than ${WIDTH} characters.`);
if (mode === '--check' && long.length * 100 > total * MOST_LONG_PERCENT) {
  fail(`At most ${MOST_LONG_PERCENT}% may be. Shorten some of these:\n${long.join('\n')}`);
}
