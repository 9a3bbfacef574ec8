// Looks ahead where the grammar cannot. Every token is empty, and there is no state.
#include "tree_sitter/parser.h"

enum Token { CLOSED_AHEAD, CAPTURE_CUT_SHORT, END_OF_TEXT };

// A bound keeps a long line of brackets from costing quadratic time.
enum { BRACKET_LOOKAHEAD = 80 };

static bool is_line_break(int32_t c) { return c == '\n' || c == '\r'; }

static bool is_blank(int32_t c) { return c == ' ' || c == '\t' || is_line_break(c); }

static bool is_delimiter(int32_t c) { return c == '"' || c == '\'' || c == '`' || c == '/'; }

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static void pass_blanks(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) advance(lexer);
}

// A string or regex may span lines and hold `>`. If it does, and what follows it cannot follow a filter,
// its closer is more likely the opener of a later one.
static bool is_closed(TSLexer *lexer) {
  int32_t delimiter = lexer->lookahead;
  int32_t previous = delimiter;
  bool may_overrun = false;
  for (advance(lexer); lexer->lookahead != delimiter; advance(lexer)) {
    if (lexer->lookahead == '\\') advance(lexer);
    if (lexer->eof(lexer)) return false;
    if (is_line_break(lexer->lookahead) || (previous == '>' && is_blank(lexer->lookahead))) may_overrun = true;
    previous = lexer->lookahead;
  }
  if (!may_overrun) return true;
  advance(lexer);
  pass_blanks(lexer);
  int32_t next = lexer->lookahead;
  return next == ',' || next == ';' || next == ')' || next == '>' || lexer->eof(lexer);
}

// A bracket is a mistake inside the capture if the capture's own `>` is still to come, as in `<a{2}>`.
static bool is_capture_cut_short(TSLexer *lexer) {
  int32_t first = lexer->lookahead;
  if (first == '<' || lexer->eof(lexer)) return true;
  if (first != '[' && first != ']' && first != '{' && first != '}') return false;
  for (int seen = 0; seen < BRACKET_LOOKAHEAD && !lexer->eof(lexer); seen++) {
    if (lexer->lookahead == '>') return false;
    if (lexer->lookahead == '<') break;
    advance(lexer);
  }
  return true;
}

bool tree_sitter_malachi_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  // No state of the grammar wants both, so this is error recovery.
  if (valid[CAPTURE_CUT_SHORT] && valid[END_OF_TEXT]) return false;

  lexer->mark_end(lexer);
  while (is_blank(lexer->lookahead)) lexer->advance(lexer, true);

  if (valid[CLOSED_AHEAD] && is_delimiter(lexer->lookahead)) {
    lexer->mark_end(lexer);
    lexer->result_symbol = CLOSED_AHEAD;
    return is_closed(lexer);
  }
  if (valid[CAPTURE_CUT_SHORT]) {
    lexer->result_symbol = CAPTURE_CUT_SHORT;
    return is_capture_cut_short(lexer);
  }
  lexer->result_symbol = END_OF_TEXT;
  return valid[END_OF_TEXT] && lexer->eof(lexer);
}

void *tree_sitter_malachi_external_scanner_create(void) { return NULL; }

void tree_sitter_malachi_external_scanner_destroy(void *payload) {}

unsigned tree_sitter_malachi_external_scanner_serialize(void *payload, char *buffer) { return 0; }

void tree_sitter_malachi_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {}
