import { lazy } from '../../../core/memoize';

/** The functions of jaq 3 as kaish loads it, by how many arguments they take. */
const FUNCTIONS_BY_ARITY = [
  `@base64 @base64d @html @htmld @json @sh @text @uri @urid abs acos acosh add all any arrays
  ascii_downcase ascii_upcase asin asinh atan atanh booleans capture_of_match cbrt ceil combinations
  cos cosh debug debug_empty decode_base64 decode_uri empty encode_base64 encode_uri env erf erfc
  error error_empty escape_html escape_sh exp exp10 exp2 explode expm1 fabs false finites first
  flatten floor frexp from_entries fromdate fromdateiso8601 fromjson gamma gmtime halt halt_error
  ilogb implode infinite isarray isboolean isfinite isinfinite isnan isnormal isnumber isobject
  isstring iterables j0 j1 key_values keys keys_unsorted last length lgamma localtime log log10 log1p
  log2 logb ltrim max min mktime modf nan nearbyint normals not now null nulls numbers objects paths
  pow10 recurse reverse rint round rtrim scalars significand sin sinh sort sqrt stderr stderr_empty
  strings tan tanh tgamma to_entries toboolean tobytes todate todateiso8601 tojson tonumber tostring
  transpose trim true trunc type unescape_html unique utf8bytelength values y0 y1`,
  `add all any bsearch capture combinations contains debug del delpaths endswith error first flatten
  getpath group_by halt halt_error has in index indices inside isempty join last ltrimstr map
  map_values match max_by max_by_or_empty min_by min_by_or_empty nth path path_value paths pick range
  recurse repeat rindex rtrimstr scan select sort_by split splits startswith strflocaltime strftime
  strptime test unique_by walk with_entries`,
  `all any atan2 capture copysign drem fdim fmax fmin fmod gsub hypot jn ldexp limit match matches
  nextafter nexttoward nth pow range recurse remainder scalb scalbln scan setpath skip split split_
  split_matches splits sub test totype until while yn`,
  `fma gsub range sub`,
];

/** For each function, the numbers of arguments that it can take. */
export const jqFunctions = lazy((): ReadonlyMap<string, readonly number[]> => {
  const arities = new Map<string, number[]>();
  FUNCTIONS_BY_ARITY.forEach((names, arity) => {
    for (const name of names.split(/\s+/)) arities.set(name, [...(arities.get(name) ?? []), arity]);
  });
  return arities;
});

/** Functions of the original jq that people reach for, and what to write without them. */
export const MISSING_JQ_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ['@csv', 'Write `map(tojson) | join(",")`.'],
  ['@tsv', 'Write `map(tostring) | join("\\t")`.'],
  ['input', 'Pass `--slurp` to get all inputs as one array.'],
  ['inputs', 'Pass `--slurp` to get all inputs as one array.'],
  ['leaf_paths', 'Write `paths(scalars)`.'],
  ['IN', 'Compare with `==` and `or`, or use `any`.'],
]);
