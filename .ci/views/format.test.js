import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { format } from './printer.js';
import { CONTAINERS } from './spacing.js';

const LONG = 'x'.repeat(112);

function formats(source, ...lines) {
  const expected = `${lines.join('\n')}\n`;
  assert.equal(format(`${source}\n`), expected);
  assert.equal(format(expected), expected);
}

const keeps = (source) => formats(source, source);

test('puts one element on a line', () => {
  formats(
    '<ul><c:if test="${a > 1}"><li> ${a} </li></c:if></ul>',
    '<ul>',
    '  <c:if test="${a > 1}">',
    '    <li>${a}</li>',
    '  </c:if>',
    '</ul>',
  );
  formats(
    '<div class="buttons"><a>a</a><a>b</a></div>',
    '<div class="buttons">',
    '  <a>a</a>',
    '  <a>b</a>',
    '</div>',
  );
});

test('gives long text and the attributes of a long tag their own lines', () => {
  formats(`<h1>${LONG}</h1>`, '<h1>', `  ${LONG}`, '</h1>');
  const checked = `\${on ? ' checked="}"' : ''}`;
  formats(`<input id="${LONG}"${checked}>`, '<input', `  id="${LONG}"`, `  ${checked}`, '>');
});

test('neither parts nor joins inline things', () => {
  keeps('<span>a<b>b</b> <i>c</i><c:if test="${d}">, d</c:if>.</span>');
  keeps('<span><c:forEach items="${all}"><b>a</b></c:forEach></span>');
  keeps('<span> a\u00a0b </span>');
  keeps('<p class="fault"></p>');
  formats(`<a href="${LONG}">a</a>`, '<a', `  href="${LONG}"`, '>a</a>');
});

test('adds no space that a condition or a loop could put between inline things', () => {
  for (const inside of [
    '<b>a</b><c:if test="${b}"><hr></c:if>c',
    '<c:forEach items="${a}"><b>a</b></c:forEach>',
  ]) {
    assert.doesNotMatch(format(`<div>${inside}</div>\n`), /<\/b>\s|<\/c:if>\s+c/);
  }
});

test('leaves verbatim content, values, expressions and comments alone', () => {
  for (const name of ['textarea', 'pre', 'script', 'title', 'c:set'])
    keeps(`<${name}> a\n   <b>  </${name}>`);
  keeps('<p title="a  > ${b ? "c" : \'"\'}">${a  <b ? \'<br>  }\' : {1}}</p>');
  keeps('<%@ tag  a="b" %>\n<%-- <p>  ${ --%>');
});

test('refuses what it cannot read', () => {
  for (const source of [
    '<p>',
    '<p></div>',
    '${a',
    '<p a="b>',
    '<% a(); %>',
    '<p a="<c:out value="b"/>"></p>',
  ]) {
    assert.throws(() => format(source), /^SyntaxError: line 1/);
  }
});

test('takes only flex and grid classes for containers', () => {
  const folder = new URL('../../webapp/static/css/', import.meta.url);
  const css = readdirSync(folder)
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join('');
  for (const name of CONTAINERS) {
    assert.ok(new RegExp(`^\\.${name}(,[^{]*)? \\{[^}]*display: (flex|grid)`, 'm').test(css), name);
  }
});

test('the check fails on an unformatted file and on too many long lines', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'views-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const program = fileURLToPath(new URL('format.js', import.meta.url));
  const run = (mode) => spawnSync(process.execPath, [program, mode, folder], { encoding: 'utf8' });

  writeFileSync(join(folder, 'a.jsp'), '<hr>'.repeat(49));
  const unformatted = run('--check');
  assert.equal(unformatted.status, 1);
  assert.match(unformatted.stderr, /a\.jsp is not formatted/);
  run('--write');
  writeFileSync(join(folder, 'b.tag'), `${LONG}${LONG}\n`);
  assert.equal(run('--check').status, 0);
  writeFileSync(join(folder, 'c.tag'), `${LONG}${LONG}\n`);
  assert.equal(run('--check').status, 1);
});
