// Decides where white space cannot be seen. Whatever is not listed here counts as inline, so a missing
// entry leaves two things on one line and never changes a page.

const set = (names) => new Set(names.trim().split(/\s+/));

const BLOCKS = set(`
  html head body title meta link script style template main header footer nav section article aside div p
  h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table caption thead tbody tfoot tr th td form fieldset legend option
  optgroup datalist details summary dialog figure figcaption pre hr br progress
  v:document v:page v:admin v:post v:table v:field v:bulk-bar v:save-bar v:live-preview v:filters`);

// These stand in a line of text, but drop the white space at their inner edges.
const BOXES = set('button label select svg jsp:attribute');

// The flex and grid containers of webapp/static/css. Each element in one is laid out as a block.
export const CONTAINERS = set(`
  address bulk buttons check chips columns crumbs download enlarge frame lightbox-bar named note nothing
  page-head pager pair pills preview price save-bar sidebar slide slides thumb thumbs tile tile-buttons
  tiles toolbar topbar ways`);

const CONTROLS = set('c:if c:choose c:when c:otherwise c:forEach c:forTokens jsp:body');
const LOOPS = set('c:forEach c:forTokens');

export const isControl = (node) => CONTROLS.has(node.name);
const isJsp = (node) => node.name.includes(':');
const isSilent = (node) => node.type === 'note' || node.name === 'c:set' || node.name === 'jsp:attribute';
const has = (node, text) => node.attributes.some((attribute) => attribute.text === text);
const host = (node) => (isControl(node.parent) ? host(node.parent) : node.parent);

function classes(node) {
  const text = node.attributes.find(({ text }) => /^(class|cssClass)="/.test(text))?.text ?? '';
  return text.replace(/^\w+="|\$\{.*\}|"$/gs, '').split(' ');
}

const hasClass = (node, name) => node !== undefined && classes(node).includes(name);

function holdsBlocks(node) {
  // Folder links are blocks, and the corners of the crop box stand outside the flow.
  if (classes(node).some((name) => CONTAINERS.has(name) || name === 'folders' || name === 'crop'))
    return true;
  if (node.name === 'div') return hasClass(node.parent, 'menu') && !hasClass(node, 'padded');
  // The admin tag puts its actions in a row of buttons.
  return node.name === 'v:save-bar' || (node.name === 'jsp:attribute' && has(node, 'name="actions"'));
}

function isBlock(node) {
  if (node.type !== 'start') return false;
  if (BLOCKS.has(node.name) || has(node, 'type="hidden"')) return true;
  if (node.name === 'strong' && hasClass(host(node).parent, 'download')) return true;
  return !isJsp(node) && holdsBlocks(host(node));
}

function hidesEdges(node) {
  // The arrow of a menu follows the text of its summary, so a space would move it.
  if (node.name === 'summary' && hasClass(node, 'btn')) return false;
  if (BLOCKS.has(node.name) || BOXES.has(node.name) || holdsBlocks(node)) return true;
  if (hasClass(node, 'btn') || hasClass(node, 'tag')) return true;
  // A crumb starts with a generated slash, and the text of a check box may keep its line breaks.
  return isBlock(node) && !hasClass(host(node), 'crumbs') && !hasClass(host(node), 'check');
}

// Whether the page has a block's edge or a space next to this gap, whichever conditions hold. The step
// is -1 to look back and 1 to look ahead. The end of a control tag gives the answer `atEnd`, if there is one.
function meetsBreak(parent, gap, step, atEnd) {
  const next = parent.children[step < 0 ? gap - 1 : gap];
  const across = (node, answer) => meetsBreak(node, step < 0 ? node.children.length : 0, step, answer);
  const beyond = (node, answer) => {
    const outer = node.parent.children.indexOf(node) + (step < 0 ? 0 : 1);
    return keepsSpace(node.parent, outer) || meetsBreak(node.parent, outer, step, answer);
  };
  if (next && isControl(next)) return across(next, true) && beyond(next, atEnd);
  if (next) return isSilent(next) ? beyond(next, atEnd) : isBlock(next);
  if (atEnd) return true;
  if (!isControl(parent)) return hidesEdges(parent);
  // Only one branch of a choice runs, while a loop may meet its own other end.
  if (parent.parent.name === 'c:choose') return beyond(parent.parent);
  return beyond(parent) && (!LOOPS.has(parent.name) || across(parent, true));
}

// White space that touches an HTML tag is part of longer template text, so it reaches the browser.
function keepsSpace(parent, gap) {
  const sides = [parent.children[gap - 1], parent.children[gap]];
  return parent.gaps[gap] !== '' && sides.some((node) => node?.type === 'start' && !isJsp(node));
}

// trimDirectiveWhitespaces drops white space that has JSP on both sides.
function isTrimmed(parent, gap) {
  const [before, after] = [parent.children[gap - 1], parent.children[gap]];
  if (before && after) return isJsp(before) && isJsp(after);
  const inner = before ?? after;
  return isJsp(parent) && (isJsp(inner) || (inner.type === 'word' && /^\$\{.*\}$/s.test(inner.text)));
}

// Whether the page looks the same with and without white space in this gap.
export function isFree(parent, gap) {
  // An empty element stays empty, because :empty tells the difference.
  if (parent.children.length === 0) return false;
  return isTrimmed(parent, gap) || meetsBreak(parent, gap, -1) || meetsBreak(parent, gap, 1);
}
