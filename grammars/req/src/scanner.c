// Reads what needs lookahead or memory: parts of a word that touch, openers left open, and here-documents.
#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include <string.h>

enum TokenType {
  JOINT,
  UNCLOSED_STRING,
  HEREDOC_START,
  HEREDOC_BODY,
  UNCLOSED_HEREDOC_BODY,
  MISSING_CLOSER,
  UNCLOSED_OPENER,
  END_OF_BROKEN_LINE,
  LAST_BACKSLASH,
  ERROR_RECOVERY,
};

// The bound on depth keeps a long run of openers from costing quadratic time.
enum { LONGEST_DELIMITER = 64, DEEPEST_LOOKAHEAD = 8 };

// The here-document whose body starts on the next line. There is none while `length` is 0.
typedef struct {
  int32_t delimiter[LONGEST_DELIMITER];
  uint32_t length;
  uint32_t strips_tabs;
} Heredoc;

typedef struct {
  Heredoc heredoc;
  // The line has a `$(` that nothing closes, so all that is open ends with the line.
  uint32_t is_line_broken;
} Scanner;

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static bool take(TSLexer *lexer, int32_t character) {
  if (lexer->lookahead != character) return false;
  advance(lexer);
  return true;
}

static bool emit(TSLexer *lexer, enum TokenType type) {
  lexer->result_symbol = type;
  return true;
}

static bool emit_here(TSLexer *lexer, enum TokenType type) {
  lexer->mark_end(lexer);
  return emit(lexer, type);
}

static bool at_blank(TSLexer *lexer) { return lexer->lookahead == ' ' || lexer->lookahead == '\t'; }

static bool at_line_end(TSLexer *lexer) {
  return lexer->eof(lexer) || lexer->lookahead == '\n' || lexer->lookahead == '\r';
}

static bool at_word_end(TSLexer *lexer) {
  int32_t next = lexer->lookahead;
  return at_blank(lexer) || at_line_end(lexer) || next == ';' || next == '&' || next == '|' || next == '<' ||
         next == '>' || next == '(' || next == ')';
}

static void take_rest_of_line(TSLexer *lexer) {
  while (!at_line_end(lexer)) advance(lexer);
}

static bool take_line_end(TSLexer *lexer) {
  bool has_return = take(lexer, '\r');
  return take(lexer, '\n') || has_return;
}

static bool starts_request(TSLexer *lexer) {
  while (at_blank(lexer)) advance(lexer);
  return take(lexer, 'r') && take(lexer, 'e') && take(lexer, 'q') && at_blank(lexer);
}

// Passes the text up to the `)` for a `(` just read. Gives up unless that is plain to see on the same line.
static bool take_parenthesized(TSLexer *lexer) {
  int32_t quote = 0;
  for (int depth = 1; depth > 0; advance(lexer)) {
    int32_t next = lexer->lookahead;
    int step = (next == '(') - (next == ')');
    if (at_line_end(lexer) || next == '\\' || (quote && step) || depth > DEEPEST_LOOKAHEAD) return false;
    if (quote ? next == quote : next == '\'' || next == '"') quote = quote ? 0 : next;
    depth += step;
  }
  return true;
}

// Called after a `$`. Its `(` is surely open if each later parenthesis is one of a plain pair.
// Without this, all the lines below would move into the substitution, and be read anew at each key.
static bool scan_unclosed_opener(Scanner *scanner, TSLexer *lexer) {
  if (!take(lexer, '(') || lexer->lookahead == '(') return false;
  lexer->mark_end(lexer);
  while (!lexer->eof(lexer)) {
    int32_t next = lexer->lookahead;
    advance(lexer);
    if (next == '\\' && lexer->lookahead == '(') return false;
    if (next == ')' || (next == '(' && !take_parenthesized(lexer))) return false;
  }
  scanner->is_line_broken = true;
  return emit(lexer, UNCLOSED_OPENER);
}

static bool scan_end_of_broken_line(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  scanner->is_line_broken = valid[MISSING_CLOSER];
  return emit_here(lexer, valid[MISSING_CLOSER] ? MISSING_CLOSER : END_OF_BROKEN_LINE);
}

// A quote is open if nothing closes it, or if its match lies in a later command and opens a string there.
// It then ends with its line, so that the commands below are still read.
static bool scan_unclosed_string(TSLexer *lexer) {
  int32_t quote = lexer->lookahead;
  bool is_first_line = true;
  bool passed_request = false;
  advance(lexer);
  for (;;) {
    if (at_line_end(lexer)) {
      if (is_first_line) lexer->mark_end(lexer);
      is_first_line = false;
      if (!take_line_end(lexer)) return emit(lexer, UNCLOSED_STRING);
      if (starts_request(lexer)) passed_request = true;
    } else if (take(lexer, quote)) {
      return passed_request && !at_word_end(lexer) && emit(lexer, UNCLOSED_STRING);
    } else if (quote == '"' && take(lexer, '$')) {
      // Quoting starts afresh inside a substitution, which only the parser can follow far.
      if (take(lexer, '(') && !take_parenthesized(lexer)) return false;
    } else if (quote == '"' && take(lexer, '\\')) {
      if (!at_line_end(lexer)) advance(lexer);
    } else {
      advance(lexer);
    }
  }
}

// Called after the first `<`.
static bool scan_heredoc_start(Heredoc *heredoc, TSLexer *lexer) {
  if (!take(lexer, '<')) return false;
  Heredoc found = {.strips_tabs = take(lexer, '-')};
  while (at_blank(lexer)) advance(lexer);
  int32_t quote = 0;
  for (; quote ? !at_line_end(lexer) : !at_word_end(lexer); advance(lexer)) {
    int32_t next = lexer->lookahead;
    if (quote ? next == quote : next == '\'' || next == '"') quote = quote ? 0 : next;
    else if (found.length == LONGEST_DELIMITER) return false;
    else if (next != '\\') found.delimiter[found.length++] = next;
  }
  if (found.length == 0) return false;
  *heredoc = found;
  return emit_here(lexer, HEREDOC_START);
}

static bool scan_heredoc_body(Heredoc *heredoc, TSLexer *lexer) {
  bool is_closed = false;
  while (!is_closed && take_line_end(lexer)) {
    while (heredoc->strips_tabs && lexer->lookahead == '\t') advance(lexer);
    uint32_t matched = 0;
    while (matched < heredoc->length && take(lexer, heredoc->delimiter[matched])) matched++;
    is_closed = matched == heredoc->length && at_line_end(lexer);
    take_rest_of_line(lexer);
  }
  *heredoc = (Heredoc){0};
  return emit_here(lexer, is_closed ? HEREDOC_BODY : UNCLOSED_HEREDOC_BODY);
}

bool tree_sitter_req_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  Scanner *scanner = payload;
  Heredoc *heredoc = &scanner->heredoc;
  if (valid[ERROR_RECOVERY]) return false;

  // A joint has no width, so it ends here whatever is read to find it.
  bool may_join = valid[JOINT];
  if (may_join) lexer->mark_end(lexer);
  // Where no word can start, the place is inside quotes, and blanks are text.
  bool is_quoted = valid[UNCLOSED_OPENER] && !valid[UNCLOSED_STRING];
  while (!is_quoted && (at_blank(lexer) || lexer->lookahead == '\\')) {
    bool is_blank = at_blank(lexer);
    skip(lexer);
    may_join = may_join && !is_blank;
    if (is_blank) continue;
    if (!at_line_end(lexer)) return may_join && emit(lexer, JOINT);
    if (lexer->lookahead == '\r') skip(lexer);
    if (lexer->lookahead != '\n') return emit_here(lexer, LAST_BACKSLASH);
    skip(lexer);
  }
  if (may_join && !at_word_end(lexer)) return emit(lexer, JOINT);

  int32_t first = lexer->lookahead;
  if (lexer->eof(lexer)) return valid[MISSING_CLOSER] && emit_here(lexer, MISSING_CLOSER);
  if (scanner->is_line_broken && at_line_end(lexer)) return scan_end_of_broken_line(scanner, lexer, valid);
  if (take(lexer, '$')) return valid[UNCLOSED_OPENER] && scan_unclosed_opener(scanner, lexer);
  if (first == '\'' || first == '"') return valid[UNCLOSED_STRING] && scan_unclosed_string(lexer);
  if (at_line_end(lexer)) return valid[HEREDOC_BODY] && heredoc->length > 0 && scan_heredoc_body(heredoc, lexer);
  if (first != '<' && first != '>') return false;
  advance(lexer);
  if (lexer->lookahead == '(') return may_join && emit(lexer, JOINT);
  return first == '<' && valid[HEREDOC_START] && scan_heredoc_start(heredoc, lexer);
}

void *tree_sitter_req_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_req_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_req_external_scanner_serialize(void *payload, char *buffer) {
  Scanner *scanner = payload;
  if (scanner->heredoc.length == 0 && !scanner->is_line_broken) return 0;
  memcpy(buffer, scanner, sizeof(Scanner));
  return sizeof(Scanner);
}

void tree_sitter_req_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  if (length == sizeof(Scanner)) memcpy(payload, buffer, length);
  else memset(payload, 0, sizeof(Scanner));
}
