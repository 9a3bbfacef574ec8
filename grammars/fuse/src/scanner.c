// Gives FUSE its layout tokens and strings, and keeps the parser from ever meeting an error: when the
// next token does not fit, it gives a token for what is missing or left over. A token that does fit is
// left to the generated lexer, unless it changes the state.

#include "scanner/lookahead.h"
#include "tree_sitter/alloc.h"

#include <stddef.h>

enum Token {
  NEWLINE,
  INDENT,
  DEDENT,
  LINE_FEED,
  LINE_SPLIT,
  MISSING_BLOCK,
  MISSING,
  UNCLOSED,
  JUNK,
  STRAY,
  DOC_COMMENT,
  NAME_FOLLOWS,
  ERROR_FOLLOWS,
  TYPE_ARGUMENTS_OPEN,
  TRANSACTION,
  ELIF,
  QUOTE,
  TRIPLE_QUOTE,
  STRING_CONTENT,
  LONG_STRING_CONTENT,
  ESCAPE_SEQUENCE,
  INTERPOLATION_OPEN,
  SINGLE_QUOTED_STRING,
  IDENTIFIER,
  INTEGER,
  FIRST_SPELLED,
};

// The tokens from FIRST_SPELLED on, in the order of `SPELLED_TOKENS` in the grammar.
static const char SPELLINGS[][10] = {
    "(", ")", "[", "]", "{", "}", ".", ",", ":", "=", "->", "=>", "?", "!", "?!", "??", "..",
    "+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "&&", "||", "+=", "-=", "*=", "/=", "%=",
    "and", "or", "in", "at", "as", "from", "for", "if", "else", "without", "body", "where",
    "get", "post", "put", "patch", "delete", "fn", "type", "enum", "import", "config", "service",
    "app", "test", "migration", "component", "interface", "impl", "requires",
    "def", "func", "function", "struct", "class",
};

enum { NO_TOKEN = -1, LONG_STEP = UINT8_MAX, MAX_STEPS = TREE_SITTER_SERIALIZATION_BUFFER_SIZE - 16 };

// Saved byte for byte, up to the last step in use.
typedef struct {
  // The indent of the innermost open block.
  uint32_t column;
  // The indent of the line that follows the last NEWLINE.
  uint32_t next_column;
  uint32_t open_brackets;
  uint16_t step_count;
  // The outermost open bracket has a closer further on, so line breaks mean nothing.
  bool is_joined;
  // How far each open block is indented from its parent. A LONG_STEP adds to the step after it.
  uint8_t steps[MAX_STEPS];
} Scanner;

static bool give(TSLexer *lexer, int token) {
  lexer->result_symbol = (TSSymbol)token;
  return true;
}

// Gives all that has been read.
static bool take(TSLexer *lexer, int token) {
  lexer->mark_end(lexer);
  return give(lexer, token);
}

// The valid token of this spelling.
static int find_spelled(const bool *valid, const Lexeme *lexeme) {
  for (size_t index = 0; index < sizeof SPELLINGS / sizeof *SPELLINGS; index++) {
    if (valid[FIRST_SPELLED + index] && is(lexeme, SPELLINGS[index])) return FIRST_SPELLED + (int)index;
  }
  return NO_TOKEN;
}

static bool fits(const bool *valid, const Lexeme *lexeme) {
  if (lexeme->shape == NUMBER) return valid[INTEGER];
  if (lexeme->shape == DOUBLE_QUOTE || lexeme->shape == SINGLE_QUOTE) return valid[QUOTE];
  // Keywords pass as names, for a rule to report.
  if (lexeme->shape == WORD && valid[IDENTIFIER]) return true;
  if (find_spelled(valid, lexeme) != NO_TOKEN) return true;
  // In a type, these are two tokens each.
  Lexeme half = {SIGN, {lexeme->text[0]}};
  return (is(lexeme, "??") || is(lexeme, "?!") || is(lexeme, ">=")) && find_spelled(valid, &half) != NO_TOKEN;
}

// Blocks

static bool open_block(Scanner *scanner) {
  if (scanner->next_column <= scanner->column) return false;
  uint32_t step = scanner->next_column - scanner->column;
  if (scanner->step_count + step / LONG_STEP >= MAX_STEPS) return false;
  for (; step >= LONG_STEP; step -= LONG_STEP) scanner->steps[scanner->step_count++] = LONG_STEP;
  scanner->steps[scanner->step_count++] = (uint8_t)step;
  scanner->column = scanner->next_column;
  return true;
}

// A line between two levels stays in the inner block, where a rule finds it out of line.
static bool close_block(Scanner *scanner) {
  if (scanner->step_count == 0) return false;
  uint16_t count = scanner->step_count - 1;
  uint32_t outer = scanner->column - scanner->steps[count];
  for (; count > 0 && scanner->steps[count - 1] == LONG_STEP; count--) outer -= LONG_STEP;
  if (scanner->next_column > outer) return false;
  scanner->column = outer;
  scanner->step_count = count;
  return true;
}

// Ends a block after the blank lines that are indented as far, where its next line may be typed.
// While such a line holds a comment, the block stays open.
static bool scan_block_end(TSLexer *lexer, uint32_t column, int token) {
  lexer->mark_end(lexer);
  for (pass_blanks(lexer); lexer->lookahead == '\n'; pass_blanks(lexer)) {
    if (pass_indent(lexer, advance) < column) continue;
    if (lexer->lookahead == '#') return false;
    if (lexer->lookahead == '\r' || at_line_break(lexer)) lexer->mark_end(lexer);
  }
  return give(lexer, token);
}

// Strings and brackets

static Search search_from(const Scanner *scanner) { return (Search){.column = scanner->column}; }

static bool take_opener(Scanner *scanner, TSLexer *lexer, int token) {
  take(lexer, token);
  Search search = search_from(scanner);
  if (scanner->open_brackets++ == 0) scanner->is_joined = pass_brackets(lexer, &search);
  return true;
}

static bool give_closer(Scanner *scanner, TSLexer *lexer, int token) {
  if (--scanner->open_brackets == 0) scanner->is_joined = false;
  return give(lexer, token);
}

// A `"""` that is never closed opens a string of one line, and so spares the lines below.
static bool take_opening_quote(TSLexer *lexer) {
  take(lexer, QUOTE);
  if (!accept(lexer, '"') || !accept(lexer, '"')) return true;
  lexer->mark_end(lexer);
  for (unsigned quotes = 0; !at_end(lexer); advance(lexer)) {
    quotes = lexer->lookahead == '"' ? quotes + 1 : 0;
    if (quotes == 3) return give(lexer, TRIPLE_QUOTE);
    accept(lexer, '\\');
  }
  return true;
}

static bool scan_string_part(Scanner *scanner, TSLexer *lexer, bool is_long) {
  int content = is_long ? LONG_STRING_CONTENT : STRING_CONTENT;
  for (bool is_first = true;; is_first = false) {
    lexer->mark_end(lexer);
    if (at_end(lexer)) return give(lexer, is_first ? MISSING : content);
    int32_t character = lexer->lookahead;
    advance(lexer);
    if (!is_long && (character == '\n' || (character == '\r' && lexer->lookahead == '\n'))) {
      return give(lexer, is_first ? MISSING : content);
    }
    if (character == '"' && (!is_long || (accept(lexer, '"') && accept(lexer, '"')))) {
      return is_first ? take(lexer, is_long ? TRIPLE_QUOTE : QUOTE) : give(lexer, content);
    }
    if (character == '$' && accept(lexer, '{')) {
      return is_first ? take_opener(scanner, lexer, INTERPOLATION_OPEN) : give(lexer, content);
    }
    if (character == '\\' && !at_end(lexer)) {
      advance(lexer);
      return is_first ? take(lexer, ESCAPE_SEQUENCE) : give(lexer, content);
    }
  }
}

// What does not fit

// Takes the rest of the line, or of one entry in brackets.
static bool take_junk(const Scanner *scanner, TSLexer *lexer, Lexeme lexeme, int token) {
  for (;; lexeme = read_lexeme(lexer)) {
    lexer->mark_end(lexer);
    Search search = {.column = scanner->column, .marks_line_end = true};
    if (lexeme.shape == OPENER ? !pass_brackets(lexer, &search)
                               : lexeme.shape == DOUBLE_QUOTE && !pass_string(lexer, &search)) {
      pass_line(lexer);
      reach_line_end(lexer, &search);
      break;
    }
    if (lexeme.shape == SINGLE_QUOTE) pass_single_quoted(lexer);
    if (is(&lexeme, "//")) pass_line(lexer);
    lexer->mark_end(lexer);
    pass_blanks(lexer);
    if (at_line_end(lexer)) break;
    if (scanner->open_brackets > 0 && (lexer->lookahead == ',' || is_closer(lexer->lookahead))) break;
  }
  return give(lexer, token);
}

// Whether a declaration or, in a block, a statement can start here.
static bool starts_second_line(const Scanner *scanner, const Lexeme *lexeme) {
  static const char *const DECLARATIONS[] = {"requires", "import", "fn",  "type", "enum",      "config",    "service",
                                             "app",      "test",   "impl", "migration", "component", "interface", NULL};
  if (scanner->step_count == 0) return is_any(lexeme, DECLARATIONS);
  return lexeme->shape == WORD || lexeme->shape == NUMBER || lexeme->shape == DOUBLE_QUOTE;
}

static bool scan_misfit(Scanner *scanner, TSLexer *lexer, const bool *valid, Lexeme lexeme) {
  if (valid[MISSING]) return give(lexer, MISSING);
  if (valid[UNCLOSED] && (!scanner->is_joined || lexeme.shape == CLOSER || lexeme.shape == END)) {
    return give_closer(scanner, lexer, UNCLOSED);
  }
  if (lexeme.shape == END) return false;
  if (valid[LINE_SPLIT] && starts_second_line(scanner, &lexeme)) {
    scanner->next_column = scanner->column;
    return give(lexer, LINE_SPLIT);
  }
  return take_junk(scanner, lexer, lexeme, valid[STRAY] ? STRAY : JUNK);
}

// Tokens of a line

static bool starts_propagated_error(const Lexeme *lexeme) {
  static const char *const OTHER_WORDS[] = {"and", "or", "body", NULL};
  return lexeme->shape != END && lexeme->shape != SIGN && lexeme->shape != CLOSER &&
         !is_any(lexeme, OTHER_WORDS);
}

// These two words are names too, and only what follows them tells.
static bool scan_soft_keyword(TSLexer *lexer, bool is_transaction) {
  take(lexer, is_transaction ? TRANSACTION : ELIF);
  bool is_spaced = is_blank(lexer->lookahead);
  pass_blanks(lexer);
  if (is_transaction) return lexer->lookahead == ':';
  return is_spaced && !at_line_end(lexer) && (shape_of(lexer->lookahead) != SIGN || lexer->lookahead == '!');
}

static bool scan_fitting(Scanner *scanner, TSLexer *lexer, const bool *valid, const Lexeme *lexeme) {
  static const char *const ELIF_SPELLINGS[] = {"elif", "elsif", "elseif", NULL};
  if (lexeme->shape == OPENER) return take_opener(scanner, lexer, find_spelled(valid, lexeme));
  if (lexeme->shape == CLOSER) {
    lexer->mark_end(lexer);
    return give_closer(scanner, lexer, find_spelled(valid, lexeme));
  }
  if (lexeme->shape == DOUBLE_QUOTE) return take_opening_quote(lexer);
  if (lexeme->shape == SINGLE_QUOTE) {
    pass_single_quoted(lexer);
    return take(lexer, SINGLE_QUOTED_STRING);
  }
  if (valid[TRANSACTION] && is(lexeme, "transaction")) return scan_soft_keyword(lexer, true);
  if (valid[ELIF] && is_any(lexeme, ELIF_SPELLINGS)) return scan_soft_keyword(lexer, false);
  if (!valid[TYPE_ARGUMENTS_OPEN] || !is(lexeme, "<")) return false;
  Search search = search_from(scanner);
  return take(lexer, TYPE_ARGUMENTS_OPEN) && pass_type_arguments(lexer, &search, scanner->is_joined);
}

static bool scan_lexeme(Scanner *scanner, TSLexer *lexer, const bool *valid, Lexeme lexeme) {
  if (is(&lexeme, "//")) return false;
  if (valid[ERROR_FOLLOWS] && starts_propagated_error(&lexeme)) return give(lexer, ERROR_FOLLOWS);
  if (valid[NAME_FOLLOWS] && lexeme.shape == WORD && equals_follows(lexer)) return give(lexer, NAME_FOLLOWS);
  if (fits(valid, &lexeme)) return scan_fitting(scanner, lexer, valid, &lexeme);
  return scan_misfit(scanner, lexer, valid, lexeme);
}

// The end of a line

static bool continues_line(const Scanner *scanner, TSLexer *lexer, const bool *valid, const Lexeme *first,
                           uint32_t column) {
  static const char *const POSTFIX_STARTS[] = {".", "?", "?!", "(", "[", NULL};
  if (scanner->open_brackets == 0) return valid[TYPE_ARGUMENTS_OPEN] && is_any(first, POSTFIX_STARTS);
  // A bracket that is never closed reaches only over the lines that look like its own.
  if (first->shape == CLOSER) return fits(valid, first);
  if (column <= scanner->column || starts_statement(lexer, first)) return false;
  if (first->shape != WORD) return fits(valid, first);
  // After an entry that tree-sitter has reused, no suffix fits any more, but a comma does.
  bool is_entry_complete = fits(valid, &(Lexeme){SIGN, "?"}) || fits(valid, &(Lexeme){SIGN, ","});
  return valid[NAME_FOLLOWS] || (is_entry_complete ? find_spelled(valid, first) != NO_TOKEN : valid[IDENTIFIER]);
}

static bool scan_line_end(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  // A comment after the code belongs to its line.
  if (lexer->lookahead == '#' && valid[NEWLINE]) return false;
  bool has_comment = false;
  uint32_t column = 0;
  Lexeme first;
  do {
    has_comment = has_comment || lexer->lookahead == '#';
    while (!at_line_break(lexer)) skip(lexer);
    if (!at_end(lexer)) column = pass_indent(lexer, skip);
    while (is_blank(lexer->lookahead)) skip(lexer);
    first = at_line_end(lexer) ? (Lexeme){END, ""} : read_lexeme(lexer);
    has_comment = has_comment || is(&first, "//");
  } while (first.shape == END ? !at_end(lexer) : is(&first, "//"));

  if (continues_line(scanner, lexer, valid, &first, column)) {
    return !has_comment && scan_lexeme(scanner, lexer, valid, first);
  }
  if (!valid[NEWLINE]) return scan_misfit(scanner, lexer, valid, (Lexeme){END, ""});
  scanner->next_column = first.shape == END ? 0 : column;
  return give(lexer, NEWLINE);
}

static bool scan_line_feed(TSLexer *lexer) {
  pass_blanks(lexer);
  accept(lexer, '\n');
  return take(lexer, LINE_FEED);
}

static bool scan_doc_comment(TSLexer *lexer) {
  if (!accept(lexer, '#') || lexer->lookahead != '#') return false;
  while (!at_line_break(lexer)) {
    bool is_return = lexer->lookahead == '\r';
    advance(lexer);
    if (!is_return) lexer->mark_end(lexer);
  }
  return give(lexer, DOC_COMMENT);
}

bool tree_sitter_fuse_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  Scanner *scanner = payload;
  // Only error recovery asks for both.
  if (valid[STRING_CONTENT] && valid[NEWLINE]) return false;
  if (valid[STRING_CONTENT] || valid[LONG_STRING_CONTENT]) {
    return scan_string_part(scanner, lexer, valid[LONG_STRING_CONTENT]);
  }

  // Changes to the state are undone when no token is given.
  uint32_t column = scanner->column;
  if (valid[INDENT] && open_block(scanner)) return take(lexer, INDENT);
  if (valid[MISSING_BLOCK]) return scan_block_end(lexer, column + 1, MISSING_BLOCK);
  if (valid[DEDENT] && close_block(scanner)) return scan_block_end(lexer, column, DEDENT);
  if (valid[LINE_FEED]) return scan_line_feed(lexer);

  // An empty token goes after the blanks of its line, so that what it ends takes in the cursor.
  while (is_blank(lexer->lookahead) && lexer->lookahead != '\r') skip(lexer);
  lexer->mark_end(lexer);
  while (is_blank(lexer->lookahead)) skip(lexer);
  if (at_line_end(lexer) && !valid[STRAY] && !scanner->is_joined) return scan_line_end(scanner, lexer, valid);

  while (is_space(lexer->lookahead)) skip(lexer);
  if (lexer->lookahead == '#') return valid[DOC_COMMENT] && scan_doc_comment(lexer);
  if (valid[NAME_FOLLOWS] && shape_of(lexer->lookahead) == WORD) lexer->mark_end(lexer);
  return scan_lexeme(scanner, lexer, valid, read_lexeme(lexer));
}

void *tree_sitter_fuse_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_fuse_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_fuse_external_scanner_serialize(void *payload, char *buffer) {
  const Scanner *scanner = payload;
  unsigned length = offsetof(Scanner, steps) + scanner->step_count;
  memcpy(buffer, scanner, length);
  return length;
}

void tree_sitter_fuse_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  if (length > 0) memcpy(payload, buffer, length);
  else memset(payload, 0, offsetof(Scanner, steps));
}
