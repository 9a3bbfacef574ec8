import type { Term } from './keywords';

const comparison = (sign: string, meaning: string): [string, Term] => [
  sign,
  { summary: `True when the number on the left is ${meaning} that on the right.`, example: `age ${sign} 18` },
];

const arithmetic = (sign: string, meaning: string): [string, Term] => [
  sign,
  {
    summary: `${meaning} The result is a \`Float\` if either side is, and else an \`Int\`.`,
    example: `total ${sign} 2`,
  },
];

const OPTIONAL_MEMBER: Term = {
  summary: 'Reaches into an optional: `null` if it is empty, and else the member or item, as an optional.',
  example: 'user?.name\nnames?[0]',
};

const TYPE_ARGUMENTS: Term = { summary: 'Holds type arguments.', example: 'Map<String, Int>' };
const TYPE_PARAMETERS: Term = {
  summary: 'Holds type parameters, which each call fills in.',
  example: 'fn first<T>(items: List<T>) -> T:',
};

const DEFAULT: Term = { summary: 'Gives the value to use when none is passed.', example: 'age: Int = 18' };
const RESULT: Term = { summary: 'Gives the type of the result.', example: 'fn count() -> Int:' };

/** By sign, or by `parent sign` where the node around it changes the meaning. */
const OPERATORS: ReadonlyMap<string, Term> = new Map([
  comparison('<', 'less than'),
  comparison('<=', 'at most'),
  comparison('>', 'greater than'),
  comparison('>=', 'at least'),
  arithmetic('-', 'Subtracts.'),
  arithmetic('*', 'Multiplies.'),
  arithmetic('/', 'Divides.'),
  arithmetic('%', 'Gives the remainder of a division.'),
  ...Object.entries<Term>({
    '+': { summary: 'Adds two numbers, or joins text when either side is a `String`.', example: 'total + 2' },
    '==': {
      summary: 'True when both sides are equal. One must fit the type of the other.',
      example: 'name == "Ada"',
    },
    '!=': {
      summary: 'True when the sides differ. One must fit the type of the other.',
      example: 'found != null',
    },
    '..': {
      summary: 'A range that takes in both ends: a list of numbers, or the bounds of a refined type.',
      example: '1..10',
    },
    '??': {
      summary: 'The content of the optional on the left or, if that is `null`, the value on the right.',
      example: 'env("NAME") ?? "world"',
    },
    '?!': {
      summary:
        'Gives the content of an optional or a result. If there is none, the function returns the error on the right, or else that of the result.',
      example: 'let user = find(id) ?! NotFound(message="No such user")',
    },
    '!': { summary: 'True when the `Bool` after it is false.', example: '!done' },
    '?': OPTIONAL_MEMBER,
    '=': { summary: 'Assigns to a `var`, a box, a field or an item.', example: 'total = total + 1' },
    '->': RESULT,
    '${': { summary: 'Puts the value of an expression into the string.', example: '"Hello, ${user.name}"' },
    'unary_expression -': { summary: 'Negates a number.', example: '-total' },
    'optional_type ?': {
      summary: 'An optional: a value of this type, or `null`. `T?` is `Option<T>`.',
      example: 'nickname: String?',
    },
    'result_type !': {
      summary:
        'A result: a value of the type on the left, or an error of that on the right. `T!E` is `Result<T, E>`.',
      example: 'fn find(id: Id) -> User!NotFound:',
    },
    'arm ->': {
      summary: 'Returns the value from the function when the pattern fits.',
      example: 'None -> "nobody"',
    },
    'binding =': {
      summary: 'Gives the new variable its value, and its type if none is written.',
      example: 'let limit = 10',
    },
    'named_argument =': {
      summary: 'Names a field of a literal, or an attribute of a tag.',
      example: 'User(name="Ada")',
    },
    'field_pattern =': {
      summary: 'Matches one field against a pattern.',
      example: 'User(name=name) -> name',
    },
    'derived_declaration =': {
      summary: 'Derives this type from another.',
      example: 'type PublicUser = User without password',
    },
    'field =': DEFAULT,
    'parameter =': DEFAULT,
    'type_arguments <': TYPE_ARGUMENTS,
    'type_arguments >': TYPE_ARGUMENTS,
    'type_parameters <': TYPE_PARAMETERS,
    'type_parameters >': TYPE_PARAMETERS,
    'impl_declaration for': {
      summary: 'Names the type or enum that gets the methods.',
      example: 'impl Named for User:',
    },
    'bounds where': {
      summary: 'Says which interface each type parameter must have, and so which methods it offers.',
      example: 'fn show<T>(item: T) -> String where T: Named:',
    },
    'constraints regex': {
      summary: 'Lets through only text that the pattern matches.',
      example: 'String(regex("^[a-z]+$"))',
    },
    'constraints predicate': {
      summary: 'Lets through only values for which the function returns `true`.',
      example: 'String(predicate(is_slug))',
    },
    'named_pattern _': { summary: 'Matches any value, and binds no name.', example: '_ -> "something else"' },
  }),
]);

export const operatorTerm = (sign: string, parent: string): Term | undefined =>
  OPERATORS.get(`${parent} ${sign}`) ?? OPERATORS.get(sign);
