// The tokens, what is remembered between them, and the small steps that all parts of the scanner take.
#pragma once

#include "../tree_sitter/parser.h"
#include <string.h>

// In the order of the grammar's externals.
typedef enum {
  IF, THEN, ELIF, ELSE, FI, FOR, WHILE, UNTIL, DO, DONE, CASE, IN, ESAC, FUNCTION, TOOL, LOCAL,
  SEMICOLON, PIPE, AND, OR, AMPERSAND, BANG, EQUALS, COMMA, COLON, SPREAD,
  TEST_OPEN, TEST_CLOSE, LIST_OPEN, LIST_CLOSE, GROUP_OPEN, GROUP_CLOSE, PAREN_OPEN, PAREN_CLOSE,
  SUBSTITUTION_OPEN, EXPANSION_OPEN, DEFAULT_OPERATOR, QUOTE,
  RECORD_OPEN, RECORD_CLOSE, PATTERN_OPEN, PATTERN_CLOSE, EXPANSION_CLOSE,
  CASE_TERMINATOR, TEST_OPERATOR, REDIRECT_OPERATOR, DESCRIPTOR_OPERATOR,
  HEREDOC_OPERATOR, HEREDOC_START, UNCLOSED_HEREDOC_START, HEREDOC_OPEN, HEREDOC_TEXT, HEREDOC_END,
  VARIABLE_NAME, SUBSCRIPT, FUNCTION_NAME, PARAMETER_LIST,
  TEXT, ITEM_TEXT, KEY_TEXT, WORD_END,
  STRING_TEXT, ESCAPE_SEQUENCE, RAW_STRING, UNCLOSED_RAW_STRING, ESCAPED_STRING, BACKQUOTES,
  SIMPLE_EXPANSION, ARITHMETIC, UNCLOSED_ARITHMETIC, PATH, QUOTED_PATH, DEFAULT_TEXT, QUOTED_DEFAULT_TEXT,
  NEWLINE, LINE_BREAK, BREAK_BEFORE_OPERATOR, STATEMENT_END,
  // Empty. It follows a look ahead that found nothing, so that the text can be read again as a token.
  LOOKED_AHEAD,
  MISSING_CLOSER, WRONG_CLOSER, COMMENT, STRAY, RECOVERING,
  NONE,
} Token;

typedef enum { IN_IF, IN_LOOP, IN_CASE, IN_GROUP, IN_PARENS, CONSTRUCT_COUNT } Construct;

#define MAX_HEREDOCS 100
// How far to look for a closer before taking it on trust.
#define MAX_LOOKAHEAD 4096

typedef struct {
  uint32_t delimiter_hash;
  bool strips_tabs, is_literal, has_begun, is_mid_line;
} Heredoc;

// Plain bytes, all zero between top-level statements, so that tree-sitter can reuse those.
typedef struct {
  // A closer ends the constructs inside its own, but only if one of its own is open.
  uint16_t open[CONSTRUCT_COUNT];
  uint8_t open_strings;
  // Opened by bare text, as in `*.{c,h}`.
  uint8_t braces, brackets;
  // THEN or DO, in the head that it will end.
  uint8_t awaited;
  // A redirect or a jump takes few words. This counts them down to 1, where a keyword is no argument any more.
  uint8_t words_left;
  bool has_looked_ahead, follows_pipe, string_continues, literal_continues;
  // A quote or `$(` was left open, and takes those around it along.
  bool is_unwinding;
  bool next_heredoc_strips_tabs, heredoc_is_due;
  uint8_t heredoc_count;
  Heredoc heredocs[MAX_HEREDOCS];
} State;

typedef struct {
  State *state;
  TSLexer *lexer;
  const bool *valid;
} Scan;

static inline int32_t peek(Scan *scan) { return scan->lexer->lookahead; }
static inline bool at_end(Scan *scan) { return scan->lexer->eof(scan->lexer); }
static inline void advance(Scan *scan) { scan->lexer->advance(scan->lexer, false); }
static inline void skip(Scan *scan) { scan->lexer->advance(scan->lexer, true); }
static inline void mark(Scan *scan) { scan->lexer->mark_end(scan->lexer); }

static inline bool is_one_of(int32_t c, const char *set) {
  for (; *set; set++) if (c == *set) return true;
  return false;
}

static inline bool is_blank(int32_t c) { return c == ' ' || c == '\t'; }
static inline bool is_break(int32_t c) { return c == '\n' || c == '\r'; }
static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }
static inline bool is_letter(int32_t c) { return ((c | 32) >= 'a' && (c | 32) <= 'z') || c == '_' || c > 127; }
static inline bool is_name_character(int32_t c) { return is_letter(c) || is_digit(c); }

static inline bool at_line_end(Scan *scan) { return is_break(peek(scan)) || at_end(scan); }
static inline bool at_space(Scan *scan) { return is_blank(peek(scan)) || at_line_end(scan); }
static inline bool at_delimiter(Scan *scan) { return at_space(scan) || is_one_of(peek(scan), "()|&;<>"); }

static inline bool accept(Scan *scan, int32_t c) {
  if (peek(scan) != c) return false;
  advance(scan);
  return true;
}

static inline bool accept_text(Scan *scan, const char *text) {
  for (; *text; text++) if (!accept(scan, *text)) return false;
  return true;
}

static inline void pass_blanks(Scan *scan) { while (is_blank(peek(scan))) advance(scan); }
static inline void pass_line(Scan *scan) { while (!at_line_end(scan)) advance(scan); }
static inline void pass_space(Scan *scan) { while (at_space(scan) && !at_end(scan)) advance(scan); }

// Ends the token here.
static inline Token finish(Scan *scan, Token token) {
  mark(scan);
  return token;
}

// Ends the token after the next character.
static inline Token take(Scan *scan, Token token) {
  advance(scan);
  return finish(scan, token);
}
