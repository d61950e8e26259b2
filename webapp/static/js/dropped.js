// The files of a drop, with those in its folders, in the order a person would sort them.
const CLUTTER = /^(\..*|Thumbs\.db|desktop\.ini|__MACOSX)$/i;
const promised = (call) => new Promise(call);

async function walk(entry) {
  if (entry.isFile) {
    const file = await promised((resolve, reject) => entry.file(resolve, reject));
    // The server matches a file by its folders where its own name has no SKU.
    return [Object.assign(file, { path: entry.fullPath })];
  }
  const reader = entry.createReader();
  const entries = [];
  for (;;) {
    const some = await promised((resolve, reject) => reader.readEntries(resolve, reject));
    if (!some.length) break;
    entries.push(...some.filter((child) => !CLUTTER.test(child.name)));
  }
  entries.sort((one, other) => one.name.localeCompare(other.name, undefined, { numeric: true }));
  return (await Promise.all(entries.map(walk))).flat();
}

export async function filesIn(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry?.()).filter(Boolean);
  return entries.length ? (await Promise.all(entries.map(walk))).flat() : [...transfer.files];
}
