// Prints a view as an outline. A line ends only where there was white space or where it cannot be seen.
import { isControl, isFree } from './spacing.js';
import { parse } from './tokenizer.js';

export const WIDTH = 120;

const isText = (node) => node.children.every((child) => child.type === 'word');
const edges = (node) => [0, node.children.length];
const mayBreak = (node, gap) => node.gaps[gap] !== '' || isFree(node, gap);
const mayOpen = (node) => edges(node).every((gap) => mayBreak(node, gap));
const endTag = (node) => (node.single ? '' : `${node.verbatim ?? ''}</${node.name}>`);

// An element opens at both edges or at neither, unless its author left a space at only one.
function breaksAt(node, gap) {
  if (node.gaps[gap] !== '') return true;
  return node.type && edges(node).includes(gap) ? mayOpen(node) : isFree(node, gap);
}

function startTag(node) {
  const attributes = node.attributes.map(({ text, glued }) => (glued ? text : ` ${text}`)).join('');
  // A slash would become part of a value that has no quotes.
  const space = node.close === '/>' && /[^"']$/.test(attributes) ? ' ' : '';
  return `<${node.name}${attributes}${space}${node.close}`;
}

function flatContent(node) {
  const isPadding = (gap) => isText(node) && edges(node).includes(gap) && mayOpen(node) && isFree(node, gap);
  const space = (gap) => (node.gaps[gap] === '' || isPadding(gap) ? '' : ' ');
  return space(0) + node.children.map((child, i) => flat(child) + space(i + 1)).join('') + endTag(node);
}

const flat = (node) => node.text ?? startTag(node) + flatContent(node);

export function format(source) {
  let out = '';

  const fits = (text) => out.length - out.lastIndexOf('\n') - 1 + text.split('\n')[0].length <= WIDTH;

  function newLine(depth) {
    out += `\n${'  '.repeat(depth)}`;
  }

  // The tail is the text that has to follow on the same line.
  function tailOf(parent, gap, outerTail) {
    if (breaksAt(parent, gap)) return '';
    const next = parent.children[gap];
    if (!next) return (parent.type ? endTag(parent) : '') + outerTail;
    return next.text ? next.text + tailOf(parent, gap + 1, outerTail) : `<${next.name}`;
  }

  function printChildren(parent, depth, tail) {
    parent.children.forEach((child, i) => {
      const after = tailOf(parent, i + 1, tail);
      const previous = parent.children[i - 1];
      const blankLine = previous && /\n\s*\n/.test(parent.gaps[i]);
      const sentence = child.type === 'word' && previous?.type === 'word' && !blankLine;
      if (sentence && fits(` ${child.text}${after}`)) {
        out += ' ';
      } else if (out === '' ? parent.gaps[i] !== '' && !isFree(parent, i) : breaksAt(parent, i)) {
        if (blankLine) out += '\n';
        newLine(depth);
      }
      if (child.text) out += child.text;
      else printElement(child, after);
    });
  }

  function printElement(node, tail) {
    const depth = out.slice(out.lastIndexOf('\n') + 1).match(/^ */)[0].length >> 1;
    const opens = mayOpen(node);
    if ((isText(node) || !opens) && fits(flat(node) + tail)) {
      out += flat(node);
      return;
    }
    // With no room at its edges, an element can only get shorter by stacking its attributes.
    const stacks = !opens && !isControl(node);
    const head = startTag(node) + (node.verbatim ? '' : tailOf(node, 0, tail));
    if (node.attributes.length === 0 || (fits(head) && (!stacks || node.verbatim))) {
      out += startTag(node);
    } else {
      out += `<${node.name}`;
      for (const { text } of node.attributes) {
        newLine(depth + 1);
        out += text;
      }
      newLine(depth);
      out += node.close;
      if (!opens && fits(flatContent(node) + tail)) {
        out += flatContent(node);
        return;
      }
    }
    printChildren(node, depth + 1, tail);
    if (breaksAt(node, node.children.length)) newLine(depth);
    out += endTag(node);
  }

  const root = parse(source);
  printChildren(root, 0, '');
  return breaksAt(root, root.children.length) ? `${out}\n` : out;
}
