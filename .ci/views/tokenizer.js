// Splits a JSP or tag file into tags, words and white space, and nests them.

// A no-break space is text, so \s would match too much.
const SPACE = /[ \t\r\n]+/y;
const NOTE = /<%--.*?--%>|<%@.*?%>|<!--.*?-->|<!doctype[^>]*>/isy;
const START = /<([a-z][\w:.-]*)/iy;
const END = /<\/([a-z][\w:.-]*)\s*>/iy;
const TAG_CLOSE = /\/?>/y;
const WORD_END = /[ \t\r\n]|<[a-z/!%]/iy;
const ATTRIBUTE_END = /[ \t\r\n]|\/?>|(?<=["'])\$\{/y;
const NESTED_JSP = /<%|<\/?\w+:/y;
const STRING = /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/sy;

const VOID = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));
const VERBATIM = new Set('textarea pre script style title c:set'.split(' '));

export function tokenize(source) {
  let at = 0;

  function sees(pattern) {
    pattern.lastIndex = at;
    return pattern.exec(source);
  }

  function take(pattern) {
    const match = sees(pattern);
    if (match) at += match[0].length;
    return match;
  }

  const line = () => source.slice(0, at).split('\n').length;

  // An expression counts as one character, because it may hold quotes, spaces and angle brackets.
  function advance() {
    if (take(/\\\$/y)) return;
    if (!take(/\$\{/y)) {
      at++;
      return;
    }
    const from = line();
    for (let depth = 1; depth > 0;) {
      if (at >= source.length) throw new SyntaxError(`line ${from}: an expression is not closed`);
      if (!take(STRING)) depth += { '{': 1, '}': -1 }[source[at++]] ?? 0;
    }
  }

  function readUntil(pattern) {
    const from = at;
    while (at < source.length && !sees(pattern)) advance();
    return source.slice(from, at);
  }

  function readAttribute() {
    const from = at;
    let quote = null;
    do {
      if (sees(NESTED_JSP)) throw new SyntaxError(`line ${line()}: use EL inside a start tag, not JSP tags`);
      if (source[at] === quote) quote = null;
      else if (!quote && sees(/["']/y)) quote = source[at];
      else if (quote) take(/\\(?=["'])/y);
      advance();
    } while (at < source.length && (quote || !sees(ATTRIBUTE_END)));
    return source.slice(from, at);
  }

  function readStartTag(name) {
    const tag = { type: 'start', name, line: line(), attributes: [] };
    for (;;) {
      const glued = !take(SPACE);
      tag.close = take(TAG_CLOSE)?.[0];
      if (tag.close) break;
      if (at >= source.length) throw new SyntaxError(`line ${tag.line}: <${name} has no closing bracket`);
      tag.attributes.push({ text: readAttribute(), glued });
    }
    tag.single = tag.close === '/>' || VOID.has(name);
    if (!tag.single && VERBATIM.has(name)) tag.verbatim = readUntil(new RegExp(`</${name}\\s*>`, 'y'));
    return tag;
  }

  function readToken() {
    let match;
    if ((match = take(SPACE))) return { type: 'space', text: match[0] };
    if ((match = take(NOTE))) return { type: 'note', text: match[0] };
    if ((match = take(END))) return { type: 'end', name: match[1], line: line() };
    if ((match = take(START))) return readStartTag(match[1]);
    if (sees(WORD_END)) throw new SyntaxError(`line ${line()}: this is not a tag, directive or comment`);
    return { type: 'word', text: readUntil(WORD_END) };
  }

  const tokens = [];
  while (at < source.length) tokens.push(readToken());
  return tokens;
}

// In the tree, gaps[i] is the white space before children[i], and the last gap precedes the end tag.
export function parse(source) {
  const root = { name: '', attributes: [], children: [], gaps: [''] };
  let parent = root;
  for (const token of tokenize(source)) {
    if (token.type === 'space') {
      parent.gaps[parent.children.length] = token.text;
    } else if (token.type === 'end') {
      if (token.name !== parent.name)
        throw new SyntaxError(`line ${token.line}: unexpected </${token.name}>`);
      parent = parent.parent;
    } else {
      const node = { name: '', attributes: [], ...token, parent, children: [], gaps: [''] };
      parent.children.push(node);
      parent.gaps.push('');
      if (token.type === 'start' && !token.single) parent = node;
    }
  }
  if (parent !== root) throw new SyntaxError(`line ${parent.line}: <${parent.name}> is not closed`);
  return root;
}
