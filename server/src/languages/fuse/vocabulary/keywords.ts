/** What a hover says about a keyword or an operator. */
export interface Term {
  /** Markdown. */
  readonly summary: string;
  readonly example: string;
}

export const VERBS = ['get', 'post', 'put', 'patch', 'delete'];

/** Words that the specification still allows as names, with the release that took each away. */
export const NEWER_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['requires', '0.6.0'],
  ['transaction', '0.6.0'],
  ['component', '0.9.0'],
  ['interface', '1.1.0'],
  ['impl', '1.1.0'],
  ['table', '1.1.0'],
]);

const route = (verb: string, purpose: string, rest: string): [string, Term] => [
  verb,
  {
    summary: `A route that answers HTTP ${verb.toUpperCase()}, which ${purpose}. Each \`{name: Type}\` in its path is a variable.`,
    example: `${verb} ${rest}:`,
  },
];

const ROUTES = [
  route('get', 'reads a resource', '"/users/{id: Id}" -> User'),
  route('post', 'creates a resource', '"/users" body NewUser -> User'),
  route('put', 'replaces a resource', '"/users/{id: Id}" body NewUser -> User'),
  route('patch', 'changes part of a resource', '"/users/{id: Id}" body Changes -> User'),
  route('delete', 'removes a resource', '"/users/{id: Id}" -> Bool'),
];

const DECLARATIONS: Record<string, Term> = {
  requires: {
    summary: 'Names what the file may use: `db`, `crypto`, `network` or `time`. It comes before all else.',
    example: 'requires db, network',
  },
  import: {
    summary: 'Loads another file, either under an alias or, with braces, as single names.',
    example: 'import Users from "./users"\nimport { User, find } from "./users"',
  },
  from: {
    summary: 'Says where an import is: beside this file, under `root:`, in a `dep:`, or in `std.Error`.',
    example: 'import { Session } from "root:lib/auth"',
  },
  as: { summary: 'Gives an imported module another name.', example: 'import Users as People from "./users"' },
  type: {
    summary: 'Declares a record with named fields. Build one by naming each field that has no default.',
    example: 'type User:\n  name: String(1..80)\n  age: Int = 18',
  },
  without: {
    summary: 'Derives a new, unrelated type that has all the fields of another except those listed.',
    example: 'type PublicUser = User without password, secret',
  },
  enum: {
    summary: 'Declares a choice of variants, each of which may carry values. Take it apart with `match`.',
    example: 'enum Shape:\n  Dot\n  Circle(Float)',
  },
  config: {
    summary: 'Declares settings. Each has a default, which the environment or a config file can override.',
    example: 'config Server:\n  port: Int = 8080',
  },
  fn: {
    summary: 'Declares a function. Without `->` it returns nothing.',
    example: 'fn area(width: Int, height: Int = 1) -> Int:\n  return width * height',
  },
  component: {
    summary: 'Declares a function that gives `Html`, and that also receives `attrs` and `children`.',
    example:
      'component Card(heading: String):\n  return section(class="card"):\n    h2(): heading\n    children',
  },
  interface: {
    summary: 'Names methods that a type can provide. It serves in `impl` and `where`, never as a type.',
    example: 'interface Named:\n  fn label() -> String',
  },
  impl: {
    summary: 'Gives a type the methods of an interface. A method that mentions `self` is called on a value.',
    example: 'impl Named for User:\n  fn label() -> String:\n    return self.name',
  },
  service: {
    summary: 'Declares HTTP routes that share a base path.',
    example: 'service Users at "/api":\n  get "/users" -> List<User>:\n    return []',
  },
  at: {
    summary: 'Gives the path that all routes of a service start with.',
    example: 'service Users at "/api":',
  },
  body: {
    summary: "Gives the type of a route's request body. Inside the route, `body` is the decoded value.",
    example: 'post "/users" body NewUser -> String:\n  return body.name',
  },
  app: { summary: 'Declares where the program starts.', example: 'app "shop":\n  serve(8080)' },
  test: {
    summary: 'Declares a test, which `fuse test` runs.',
    example: 'test "adds":\n  assert(1 + 1 == 2)',
  },
  migration: {
    summary: 'Declares a change to the database, which `fuse migrate` applies once, in order of name.',
    example: 'migration "001_users":\n  db.exec("create table users (name text)")',
  },
};

const STATEMENTS: Record<string, Term> = {
  let: { summary: 'Declares a variable that cannot be assigned again.', example: 'let limit: Int = 10' },
  var: {
    summary: 'Declares a variable that can be assigned again.',
    example: 'var total = 0\ntotal = total + 1',
  },
  return: { summary: 'Leaves the function, with a value if it declares a result.', example: 'return total' },
  if: {
    summary: 'Runs its body when a `Bool` is true. It is a statement, and has no value.',
    example: 'if count > 9:\n  print("many")\nelse if count > 0: print("some")',
  },
  else: {
    summary: 'Runs when no condition before it held. `else if` tests one more.',
    example: 'if done:\n  print("done")\nelse:\n  print("busy")',
  },
  match: {
    summary: 'Runs the first arm whose pattern fits. `pattern -> value` returns the value from the function.',
    example: 'match found:\n  Some(user) -> user.name\n  None:\n    print("nobody")',
  },
  for: {
    summary: 'Runs its block for each item of a list or a range, or each value of a map.',
    example: 'for user in users:\n  print(user.name)',
  },
  in: { summary: 'Says what a `for` loop runs over.', example: 'for number in 1..10:' },
  while: {
    summary: 'Repeats its block for as long as a `Bool` is true.',
    example: 'while left > 0:\n  left = left - 1',
  },
  break: { summary: 'Leaves the innermost loop.', example: 'if found: break' },
  continue: { summary: 'Goes on with the next round of the innermost loop.', example: 'if skip: continue' },
  transaction: {
    summary: 'Runs its block as one database transaction, which an error rolls back.',
    example: 'transaction:\n  db.exec("delete from carts")',
  },
};

const EXPRESSIONS: Record<string, Term> = {
  and: { summary: 'True when both sides are.', example: 'age >= 18 and active' },
  or: { summary: 'True when either side is.', example: 'admin or owner' },
  spawn: {
    summary: 'Runs its block as a task, whose value is that of the last line. The task must be awaited.',
    example: 'let job = spawn:\n  count_words(text)',
  },
  await: { summary: 'Waits for a task, and gives its value.', example: 'let words = await job' },
  box: {
    summary: 'Puts a value in a shared cell, which can be assigned even through `let`.',
    example: 'let hits = box 0\nhits = hits + 1',
  },
  true: { summary: 'The `Bool` that holds.', example: 'let active = true' },
  false: { summary: 'The `Bool` that does not hold.', example: 'let active = false' },
  null: {
    summary: 'The empty value of any optional type. It matches `None`.',
    example: 'let nickname: String? = null',
  },
};

/** The words that cannot be names. */
export const KEYWORDS: ReadonlyMap<string, Term> = new Map([
  ...ROUTES,
  ...Object.entries({ ...DECLARATIONS, ...STATEMENTS, ...EXPRESSIONS }),
]);

export const DECLARATION_KEYWORDS =
  'fn type enum import config service app test migration component interface impl requires'.split(' ');
