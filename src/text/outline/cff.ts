// PostScript outlines lie in lists called INDEXes. opentype.js believes whatever counts and offsets it finds in them,
// and so one damaged list would freeze the page. This visits each list that it will read, and throws at a bad one.
import { Reader } from '../../bytes/cursor.ts';
import { signed, u16be, u32be, unsigned } from '../../bytes/scalars.ts';

const HEADER_LENGTH = 4;
const ESCAPE = 12;
const KEYS = { charStrings: 17, private: 18, subroutines: 19, fontDicts: ESCAPE * 256 + 36 };
const LAST_KEY = 27;
const [SHORT, LONG, REAL] = [28, 29, 30];
const END_OF_REAL = 0xf;

type Dict = ReadonlyMap<number, readonly number[]>;

function readOperand(first: number, reader: Reader): number {
  if (first === SHORT || first === LONG) return signed(first === SHORT ? u16be : u32be).read(reader);
  if (first === REAL) {
    while ((reader.byte() & END_OF_REAL) !== END_OF_REAL);
    // Its value is of no use here: no offset or length is a fraction.
    return NaN;
  }
  if (first < 247) return first - 139;
  const size = ((first - 247) % 4) * 256 + reader.byte() + 108;
  return first < 251 ? size : -size;
}

function readDict(bytes: Uint8Array): Dict {
  const [reader, dict] = [new Reader(bytes), new Map<number, number[]>()];
  for (let operands: number[] = []; reader.remaining > 0;) {
    const first = reader.byte();
    if (first > LAST_KEY) operands.push(readOperand(first, reader));
    else {
      dict.set(first === ESCAPE ? first * 256 + reader.byte() : first, operands);
      operands = [];
    }
  }
  return dict;
}

/** So many offsets or lengths, which are zero if the key is absent. */
function numbersAt(dict: Dict, key: number, count: number): readonly number[] {
  const numbers = dict.get(key) ?? new Array<number>(count).fill(0);
  if (numbers.length !== count || !numbers.every((number) => number >= 0)) throw new RangeError('An offset is wrong.');
  return numbers;
}

export function checkOutlineLists(table: Uint8Array, version: 1 | 2): void {
  function readerAt(offset: number): Reader {
    const reader = new Reader(table);
    reader.bytes(offset);
    return reader;
  }

  function readIndex(reader: Reader): Uint8Array[] {
    const count = (version === 1 ? u16be : u32be).read(reader);
    if (count === 0) return [];
    const size = reader.byte();
    if (size < 1 || size > 4 || count * size > reader.remaining) throw new RangeError('A list is too long.');
    const offset = unsigned(size, 'big');
    const [first, ...ends] = Array.from({ length: count + 1 }, () => offset.read(reader));
    if (first !== 1) throw new RangeError('A list starts in the wrong place.');
    return ends.map((end, at) => reader.bytes(end - (ends[at - 1] ?? first)));
  }

  function listAt(dict: Dict, key: number, base = 0): Uint8Array[] {
    const [offset] = numbersAt(dict, key, 1);
    return offset ? readIndex(readerAt(base + offset)) : [];
  }

  function checkSubroutines(dict: Dict): void {
    const [length = 0, offset = 0] = numbersAt(dict, KEYS.private, 2);
    listAt(readDict(readerAt(offset).bytes(length)), KEYS.subroutines, offset);
  }

  if (table[0] !== version) throw new RangeError('The outlines are of another version.');
  const reader = readerAt(version === 1 ? HEADER_LENGTH : (table[2] ?? 0));
  if (version === 1) readIndex(reader); // Names.
  const tops = version === 1 ? readIndex(reader) : [reader.bytes(u16be.read(readerAt(3)))];
  if (version === 1) readIndex(reader); // Strings.
  readIndex(reader); // Shared subroutines.
  for (const top of tops.map(readDict)) {
    if (listAt(top, KEYS.charStrings).length === 0) throw new RangeError('There are no outlines.');
    [top, ...listAt(top, KEYS.fontDicts).map(readDict)].forEach(checkSubroutines);
  }
}
