import { describe, expect, test } from 'vitest';
import { afterAccepting, completionsAt, dedent, type Options } from '../../support';

const PRELUDE = dedent(`
  enum Shelf:
    Available
    Lent(String, Shelf)
  type Book:
    title: String
    shelf: Shelf
    year: Int = 2000
  interface Named:
    fn label(short: Bool) -> String
    fn rank() -> Int
  fn move(book: Book, to: Shelf) -> Book:
    return book
`);

const at = (text: string, options?: Options) => completionsAt('a.fuse', `${PRELUDE}${text}\n`, options);
const inBody = (lines: string) => `fn run(book: Book, maybe: Book?):\n  ${lines.replaceAll('\n', '\n  ')}`;
const accept = (text: string, label: string) =>
  afterAccepting('a.fuse', `${PRELUDE}${text}`, label).slice(PRELUDE.length);

describe('members', () => {
  test.each([
    'book.‸',
    'maybe?.‸',
    'let text = "${book.‸',
    'let text = "${book.‸}"',
    'print(book.‸\nlet next = 1',
    'if book.‸',
    'move(book, Shelf.Available)\n  .‸',
  ])('of a value, in %j', (line) => expect(at(inBody(line))).toEqual(['title', 'shelf', 'year']));

  test('of an enum and of a builtin', () => {
    expect(at(inBody('Shelf.‸'))).toEqual(['Available', 'Lent']);
    expect(at(inBody('json.‸'))).toEqual(['encode', 'decode']);
  });
});

describe('values', () => {
  test('variables come first, and only once they are declared', () => {
    const labels = at(inBody('let bolder = 1\nlet bound = bo‸\nlet bottom = 2'));
    expect(labels.slice(0, 2).sort()).toEqual(['bolder', 'book']);
    expect(labels).not.toContain('bound');
    expect(labels).not.toContain('bottom');
  });

  test('the indent of a blank line says which block it is in', () => {
    expect(at(inBody('if true:\n  let inner = 1\n  ‸'))).toContain('inner');
    expect(at(inBody('if true:\n  let inner = 1\n‸'))).not.toContain('inner');
  });

  test.each(['move(book, ‸)', 'if book.shelf == ‸', 'let shelf: Shelf = ‸', 'Book(title="", shelf=‸)'])(
    'the variants of the expected enum lead in %j',
    (line) => expect(at(inBody(line)).slice(0, 2)).toEqual(['Shelf.Available', 'Shelf.Lent']),
  );

  test('a literal offers the fields that it lacks, the required ones first', () => {
    expect(at(inBody('Book(‸)'))).toEqual(['title', 'shelf', 'year']);
    expect(at(inBody('Book(title="a", ‸'))).toEqual(['shelf', 'year']);
    expect(at(inBody('Book(\n  title="a"\n  ‸\n)'))).toEqual(['shelf', 'year']);
    expect(accept(inBody('Book(ti‸)'), 'title')).toBe(inBody('Book(title=)'));
  });

  test('a builtin that takes only certain texts offers them', () => {
    expect(at(inBody('db.from("books").order_by("year", "‸")'))).toEqual(['asc', 'desc']);
  });
});

describe('HTML', () => {
  test('children are tags and values, but no bindings', () => {
    const labels = at(inBody('div():\n  ‸'));
    expect(labels).toEqual(expect.arrayContaining(['span', 'if', 'for', 'book']));
    expect(labels).not.toContain('let');
    expect(labels).not.toContain('table');
  });

  test('a tag offers its attributes, each once', () => {
    expect(at(inBody('a(‸)'))[0]).toBe('href');
    expect(at(inBody('a(href="/" ‸)'))).not.toContain('href');
    expect(accept(inBody('a(href="/" cl‸)'), 'class')).toBe(inBody('a(href="/" class="")'));
    expect(at(inBody('div(aria_hidden="‸")'))).toEqual(['true', 'false']);
  });

  test('a component offers its parameters', () => {
    expect(at(`component Card(heading: String):\n  return hr()\n${inBody('Card(‸)')}`)[0]).toBe('heading');
  });
});

describe('patterns', () => {
  test.each([
    ['match book.shelf:\n  ‸', ['Available', 'Lent', '_']],
    ['match book.shelf:\n  Lent(who, _) -> 1\n  ‸', ['Available', '_']],
    ['match book.shelf:\n  Lent(who, Available) -> 1\n  ‸', ['Available', 'Lent', '_']],
    ['match maybe:\n  ‸', ['Some', 'None', '_']],
    ['match book.shelf:\n  Lent(_, ‸)', ['Available', 'Lent', '_']],
    ['match book:\n  Book(title=t, ‸)', ['shelf', 'year']],
    ['match book:\n  Book(shelf=‸)', ['Available', 'Lent', '_']],
  ])('%j', (lines, labels) => expect(at(inBody(lines))).toEqual(labels));

  test('a variant comes with a place for each value', () => {
    expect(accept(inBody('match book.shelf:\n  L‸'), 'Lent')).toBe(inBody('match book.shelf:\n  Lent(_, _)'));
  });
});

describe('types', () => {
  test.each([
    'fn f(a: ‸',
    'fn f() -> ‸:\n  return',
    'type T:\n  a: List<‸',
    'enum E:\n  V(Int, ‸)',
    'fn f() -> Int!‸',
    inBody('let a: ‸'),
    'service S at "/":\n  get "/{id: ‸}" -> Int:\n    return 1',
  ])('in %j', (text) => {
    expect(at(text)).toEqual(expect.arrayContaining(['Book', 'Shelf', 'Int', 'List']));
    expect(at(text)).not.toContain('move');
  });

  test.each([
    ['impl ‸', ['Named']],
    ['impl Named for ‸', ['Shelf', 'Book']],
    ['fn f<T>(a: T) where ‸', ['T']],
    ['fn f<T>(a: T) where T: ‸', ['Named']],
    ['type Short = Book without year, ‸', ['title', 'shelf']],
    ['type T:\n  a: String(‸)', ['regex', 'predicate']],
  ])('%j', (text, labels) => expect(at(text)).toEqual(labels));
});

describe('keywords', () => {
  test.each([
    ['ser‸', ['service']],
    ['service S ‸', ['at']],
    ['service S at "/":\n  ‸', ['get', 'post', 'put', 'patch', 'delete']],
    ['service S at "/":\n  post "/" ‸', ['body']],
    [inBody('for item ‸'), ['in']],
    ['requires db, ‸', ['crypto', 'network', 'time']],
  ])('%j', (text, labels) => expect(at(text)).toEqual(labels));

  test('`else` only follows an `if`, and `break` needs a loop', () => {
    expect(at(inBody('if true:\n  return\nel‸')).slice(0, 2)).toEqual(['else', 'else if']);
    expect(at(inBody('while true:\n  ‸'))).toContain('break');
    expect(at(inBody('‸')).filter((label) => /^(else|break|let|fn)$/.test(label))).toEqual(['let']);
  });

  test('an impl offers the methods that it lacks, with their signatures', () => {
    const impl = 'impl Named for Book:\n  fn rank() -> Int:\n    return 1\n  ';
    expect(at(`${impl}‸`)).toEqual(['label', 'fn']);
    expect(accept(`${impl}la‸`, 'label')).toBe(`${impl}fn label(short: Bool) -> String:\n\t`);
  });

  test.each(['# bo‸', 'print(1) # bo‸', 'print("bo‸")', 'print("a"‸)', 'let bo‸', 'print(1.‸', 'print(4 /‸'])(
    'nothing is offered in %j',
    (line) => expect(at(inBody(line))).toEqual([]),
  );
});

describe('modules', () => {
  const files = {
    'Loans.fuse': 'type Loan:\n  days: Int\nfn lend() -> Int:\n  return 1\n',
    'lib/dates.fuse': '',
    'terms.md': '',
    'notes.txt': '',
  };
  const inProject = (text: string) => completionsAt('a.fuse', text, { files }).sort();

  test.each([
    ['import X from "./‸"', ['Loans', 'lib/', 'terms.md']],
    ['import X from "./lib/‸', ['dates']],
    ['import X from "std.‸"', ['std.Error']],
    ['import ‸', ['Loans']],
    ['import { Loan, ‸ } from "./Loans"', ['lend']],
    ['import Loans\nfn f(a: Loans.‸', ['Loan']],
    ['import Loans\nfn f():\n  Loans.‸', ['Loan', 'lend']],
  ])('%j', (text, labels) => expect(inProject(text)).toEqual(labels));

  test('a name of another module comes with its import', () => {
    expect(afterAccepting('a.fuse', 'fn f():\n  len‸\n', 'lend', { files })).toBe(
      'import { lend } from "./Loans"\n\nfn f():\n  lend\n',
    );
    expect(afterAccepting('a.fuse', 'fn f() -> Int!NotF‸', 'NotFound')).toContain(
      'import { NotFound } from "std.Error"',
    );
  });
});
