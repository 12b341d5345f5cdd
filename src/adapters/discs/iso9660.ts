// Writes a small ISO 9660 image (ECMA-119). Its own names are short and in capitals, so the real ones are given twice
// more: as Rock Ridge, which Linux and AIX read, and as Joliet, for a system that has only that.

const SECTOR = 2048;
/** The first 16 sectors are unused. Then come the two descriptors and their terminator, and four path tables. */
const FIRST_DESCRIPTOR = 16;
const FIRST_TABLE = FIRST_DESCRIPTOR + 3;
const FIRST_FOLDER = FIRST_TABLE + 4;
/** Linux reads ahead, and fails at the end of a disc that stops with its last file. */
const PADDING_SECTORS = 150;

interface Node {
  readonly name: string;
  readonly parent?: Node;
  /** Absent for a folder. */
  readonly data?: Buffer;
  readonly children: Node[];
}

/** One of the two directory trees, which share the files' data. */
interface Tree {
  readonly isJoliet: boolean;
  /** In the order of the path table. */
  readonly folders: readonly Node[];
  readonly time: Date;
  sectorOf(node: Node): number;
}

function number(value: number, bytes: number, order: 'LE' | 'BE'): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer[`writeUInt${order}`](value, 0, bytes);
  return buffer;
}

const bothOrders = (value: number, bytes = 4): Buffer =>
  Buffer.concat([number(value, bytes, 'LE'), number(value, bytes, 'BE')]);
const encoded = (text: string, isJoliet: boolean): Buffer =>
  isJoliet ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'ascii');
const even = (...parts: Buffer[]): Buffer => {
  const joined = Buffer.concat(parts);
  return Buffer.concat([joined], joined.length + (joined.length % 2));
};
const sectorsFor = (bytes: number): number => Math.ceil(bytes / SECTOR);

function identifier({ name, data }: Node, isJoliet: boolean): Buffer {
  if (isJoliet) return encoded(name, true);
  const [stem = '', ending = ''] = name.toUpperCase().replaceAll('-', '_').split('.');
  return encoded(data ? `${stem}.${ending};1` : stem, false);
}

const sorted = ({ children }: Node, isJoliet: boolean): Node[] =>
  children.toSorted((a, b) => Buffer.compare(identifier(a, isJoliet), identifier(b, isJoliet)));

function extension(signature: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(signature), Buffer.of(body.length + 4, 1), body]);
}

/** Only root may read what is on the disc. `name` is absent from a folder's entries for itself and its parent. */
function rockRidge({ data }: Node, name: string | undefined, isFirst: boolean): Buffer[] {
  const [mode, links] = data ? [0o100600, 1] : [0o40700, 2];
  const [standard, title] = ['RRIP_1991A', 'ROCK RIDGE'];
  return [
    ...(isFirst ? [extension('SP', Buffer.of(0xbe, 0xef, 0))] : []),
    extension('RR', Buffer.of(name ? 0b1001 : 0b0001)),
    extension('PX', ...[mode, links, 0, 0].map((value) => bothOrders(value))),
    ...(name ? [extension('NM', Buffer.of(0), Buffer.from(name))] : []),
    ...(isFirst
      ? [extension('ER', Buffer.of(standard.length, title.length, 0, 1), Buffer.from(standard + title))]
      : []),
  ];
}

function record(tree: Tree, node: Node, id: Buffer, extensions: readonly Buffer[] = []): Buffer {
  const [year = 0, ...rest] = tree.time.toISOString().split(/\D/).slice(0, 6).map(Number);
  const head = even(
    Buffer.of(0, 0),
    bothOrders(tree.sectorOf(node)),
    bothOrders(node.data?.length ?? SECTOR),
    Buffer.of(year - 1900, ...rest, 0),
    Buffer.of(node.data ? 0 : 2, 0, 0),
    bothOrders(1, 2),
    Buffer.of(id.length),
    id,
  );
  const whole = even(head, ...(tree.isJoliet ? [] : extensions));
  whole[0] = whole.length;
  return whole;
}

function listing(tree: Tree, folder: Node): Buffer {
  const { parent = folder } = folder;
  const records = Buffer.concat([
    record(tree, folder, Buffer.of(0), rockRidge(folder, undefined, parent === folder)),
    record(tree, parent, Buffer.of(1), rockRidge(parent, undefined, false)),
    ...sorted(folder, tree.isJoliet).map((node) =>
      record(tree, node, identifier(node, tree.isJoliet), rockRidge(node, node.name, false)),
    ),
  ]);
  if (records.length > SECTOR) throw new Error('A folder of a disc has more entries than one sector holds.');
  return records;
}

function pathTable(tree: Tree, order: 'LE' | 'BE'): Buffer {
  const entries = tree.folders.map((folder) => {
    const id = folder.parent ? identifier(folder, tree.isJoliet) : Buffer.of(0);
    const parent = tree.folders.indexOf(folder.parent ?? folder) + 1;
    return even(Buffer.of(id.length, 0), number(tree.sectorOf(folder), 4, order), number(parent, 2, order), id);
  });
  return Buffer.concat(entries);
}

const descriptorHead = (type: number): Buffer => Buffer.concat([Buffer.of(type), Buffer.from('CD001'), Buffer.of(1)]);

function descriptor(tree: Tree, root: Node, label: string, table: number, sectors: number): Buffer {
  const { isJoliet, time } = tree;
  const text = (value: string, bytes: number): Buffer => encoded(value.padEnd(bytes), isJoliet).subarray(0, bytes);
  const made = Buffer.from(`${time.toISOString().replace(/\D/g, '').slice(0, 16)}\0`);
  const never = Buffer.from(`${'0'.repeat(16)}\0`);
  return Buffer.concat([
    Buffer.concat([descriptorHead(isJoliet ? 2 : 1)], 8),
    text('', 32),
    text(label, 32),
    Buffer.alloc(8),
    bothOrders(sectors),
    Buffer.concat([Buffer.from(isJoliet ? '%/E' : '')], 32),
    ...[1, 1, SECTOR].map((value) => bothOrders(value, 2)),
    bothOrders(pathTable(tree, 'LE').length),
    Buffer.concat([number(table, 4, 'LE')], 8),
    Buffer.concat([number(table + 1, 4, 'BE')], 8),
    record(tree, root, Buffer.of(0)),
    // The volume set, publisher, preparer and application, and then three files that the disc does not have.
    ...['', '', '', 'LPARFORM'].map((value) => text(value, 128)),
    ...[1, 2, 3].map(() => text('', 37)),
    ...[made, made, never, never],
    Buffer.of(1),
  ]);
}

function treeOf(files: Readonly<Record<string, Buffer>>): Node {
  const root: Node = { name: '', children: [] };
  for (const [path, data] of Object.entries(files)) {
    path.split('/').reduce((parent: Node, name, index, names) => {
      const known = parent.children.find((child) => child.name === name);
      const node = known ?? { name, parent, children: [], ...(index === names.length - 1 && { data }) };
      if (!known) parent.children.push(node);
      return node;
    }, root);
  }
  return root;
}

/** `files` are by path. Each name has at most 29 letters, digits, "_" and "-", and one dot. */
export function isoImage(label: string, files: Readonly<Record<string, Buffer>>, time: Date): Buffer {
  const root = treeOf(files);
  const dataSectors = new Map<Node, number>();
  const trees = [false, true].map((isJoliet): Tree => {
    const folders = [root];
    for (const folder of folders) folders.push(...sorted(folder, isJoliet).filter(({ data }) => !data));
    const first = FIRST_FOLDER + (isJoliet ? folders.length : 0);
    return { isJoliet, folders, time, sectorOf: (node) => dataSectors.get(node) ?? first + folders.indexOf(node) };
  });
  let end = FIRST_FOLDER + trees.flatMap(({ folders }) => folders).length;
  for (const node of trees[0]?.folders.flatMap(({ children }) => children) ?? []) {
    if (!node.data) continue;
    dataSectors.set(node, end);
    end += Math.max(sectorsFor(node.data.length), 1);
  }

  const sectors = end + PADDING_SECTORS;
  const image = Buffer.alloc(sectors * SECTOR);
  const put = (sector: number, bytes: Buffer | undefined): unknown => bytes?.copy(image, sector * SECTOR);
  for (const [index, tree] of trees.entries()) {
    const table = FIRST_TABLE + 2 * index;
    put(FIRST_DESCRIPTOR + index, descriptor(tree, root, label, table, sectors));
    put(table, pathTable(tree, 'LE'));
    put(table + 1, pathTable(tree, 'BE'));
    for (const folder of tree.folders) put(tree.sectorOf(folder), listing(tree, folder));
  }
  put(FIRST_DESCRIPTOR + trees.length, descriptorHead(255));
  for (const [node, sector] of dataSectors) put(sector, node.data);
  return image;
}
