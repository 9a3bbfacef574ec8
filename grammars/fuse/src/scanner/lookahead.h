// Reads text ahead of the parser. Nothing here knows the scanner's state or gives a token.

#include "tree_sitter/parser.h"

#include <string.h>

enum {
  // A tab is an error. Taking it for a common width keeps its line in the block that was meant.
  TAB_WIDTH = 4,
  // These bound the stack, and how often one stretch of text is read.
  MAX_NESTED_STRINGS = 100,
  MAX_OPEN_BRACKETS = 32,
};

typedef enum { END, WORD, NUMBER, OPENER, CLOSER, DOUBLE_QUOTE, SINGLE_QUOTE, SIGN } Shape;

typedef struct {
  Shape shape;
  // Long enough to tell any keyword from any other word.
  char text[13];
} Lexeme;

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static bool accept(TSLexer *lexer, int32_t character) {
  if (lexer->lookahead != character) return false;
  advance(lexer);
  return true;
}

static bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }

static bool at_line_break(TSLexer *lexer) { return lexer->lookahead == '\n' || at_end(lexer); }

static bool at_line_end(TSLexer *lexer) { return lexer->lookahead == '#' || at_line_break(lexer); }

static bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static bool is_word_character(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c);
}

static bool is_opener(int32_t c) { return c == '(' || c == '[' || c == '{'; }

static bool is_closer(int32_t c) { return c == ')' || c == ']' || c == '}'; }

// Unicode white space other than the line feed.
static bool is_blank(int32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r' && c != '\n');
  return c == 0x85 || c == 0xa0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200a) || c == 0x2028 ||
         c == 0x2029 || c == 0x202f || c == 0x205f || c == 0x3000;
}

static bool is_space(int32_t c) { return c == '\n' || is_blank(c); }

static bool is(const Lexeme *lexeme, const char *text) {
  return lexeme->text[0] == text[0] && strcmp(lexeme->text, text) == 0;
}

static bool is_any(const Lexeme *lexeme, const char *const *texts) {
  while (*texts && !is(lexeme, *texts)) texts++;
  return *texts != NULL;
}

static bool is_two_character_sign(int32_t first, int32_t second) {
  for (const char *pair = "?? ?! .. -> => == != <= >= && || += -= *= /= %= // "; *pair; pair += 3) {
    if (pair[0] == first && pair[1] == second) return true;
  }
  return false;
}

static Shape shape_of(int32_t c) {
  if (is_word_character(c)) return is_digit(c) ? NUMBER : WORD;
  if (is_opener(c)) return OPENER;
  if (is_closer(c)) return CLOSER;
  return c == '"' ? DOUBLE_QUOTE : c == '\'' ? SINGLE_QUOTE : SIGN;
}

// Of a string, only the first quote is read.
static Lexeme read_lexeme(TSLexer *lexer) {
  Lexeme lexeme = {END, ""};
  if (at_end(lexer)) return lexeme;
  int32_t first = lexer->lookahead;
  lexeme.shape = shape_of(first);
  if (first < 0x80) lexeme.text[0] = (char)first;
  advance(lexer);
  if (lexeme.shape == WORD) {
    for (size_t length = 1; is_word_character(lexer->lookahead); advance(lexer)) {
      if (length < sizeof lexeme.text - 1) lexeme.text[length++] = (char)lexer->lookahead;
    }
  } else if (lexeme.shape == SIGN && is_two_character_sign(first, lexer->lookahead)) {
    lexeme.text[1] = (char)lexer->lookahead;
    advance(lexer);
  }
  return lexeme;
}

static void pass_blanks(TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) advance(lexer);
}

static void pass_spaces(TSLexer *lexer) {
  while (is_space(lexer->lookahead)) advance(lexer);
}

static void pass_line(TSLexer *lexer) {
  while (!at_line_break(lexer)) advance(lexer);
}

// From a line feed to the first text of the next line, whose indent is returned.
static uint32_t pass_indent(TSLexer *lexer, void (*step)(TSLexer *)) {
  uint32_t width = 0;
  for (step(lexer); lexer->lookahead == ' ' || lexer->lookahead == '\t'; step(lexer)) {
    width += lexer->lookahead == '\t' ? TAB_WIDTH : 1;
  }
  while (is_blank(lexer->lookahead) && lexer->lookahead != '\r') step(lexer);
  return width;
}

// After a word: it names an argument.
static bool equals_follows(TSLexer *lexer) {
  for (pass_spaces(lexer); lexer->lookahead == '#'; pass_spaces(lexer)) pass_line(lexer);
  return accept(lexer, '=') && lexer->lookahead != '=' && lexer->lookahead != '>';
}

static bool is_leading_keyword(const Lexeme *lexeme) {
  static const char *const KEYWORDS[] = {"let",  "var",    "return", "if",      "match", "for",  "while",     "fn", "type",
                                         "enum", "import", "config", "service", "app",   "test", "migration", NULL};
  return is_any(lexeme, KEYWORDS);
}

// After the first lexeme of a line: the line cannot be inside brackets.
static bool starts_statement(TSLexer *lexer, const Lexeme *first) {
  if (!is_leading_keyword(first)) return false;
  pass_spaces(lexer);
  int32_t next = lexer->lookahead;
  return next != '=' && next != ':' && next != ',' && !is_closer(next);
}

// The `pass_` functions below start after the opener, and tell whether they found its closer.

static bool pass_single_quoted(TSLexer *lexer) {
  while (!at_line_break(lexer) && lexer->lookahead != '\r') {
    if (accept(lexer, '\'')) return true;
    if (!accept(lexer, '\\') || !at_line_break(lexer)) advance(lexer);
  }
  return false;
}

typedef struct {
  // The indent of the statement. Brackets do not reach over another statement that starts as far left.
  uint32_t column;
  unsigned nested_strings;
  // Ends the token at the first line end, in case the closer never comes.
  bool marks_line_end;
} Search;

static bool pass_brackets(TSLexer *lexer, Search *search);

static void reach_line_end(TSLexer *lexer, Search *search) {
  if (search->marks_line_end) lexer->mark_end(lexer);
  search->marks_line_end = false;
}

static bool pass_string_content(TSLexer *lexer, Search *search, bool is_long) {
  for (;;) {
    if (at_line_break(lexer)) {
      reach_line_end(lexer, search);
      if (!is_long || at_end(lexer)) return false;
    }
    int32_t character = lexer->lookahead;
    advance(lexer);
    if (character == '"' && (!is_long || (accept(lexer, '"') && accept(lexer, '"')))) return true;
    if (character == '\\' && !at_end(lexer)) advance(lexer);
    if (character == '$' && accept(lexer, '{') && !pass_brackets(lexer, search)) return false;
  }
}

static bool pass_string(TSLexer *lexer, Search *search) {
  bool is_long = accept(lexer, '"');
  if (is_long && !accept(lexer, '"')) return true;
  if (++search->nested_strings > MAX_NESTED_STRINGS) return false;
  bool is_closed = pass_string_content(lexer, search, is_long);
  search->nested_strings--;
  return is_closed;
}

static bool pass_brackets(TSLexer *lexer, Search *search) {
  for (size_t depth = 1; depth > 0;) {
    bool is_far_left = false;
    for (pass_blanks(lexer); at_line_end(lexer); pass_blanks(lexer)) {
      reach_line_end(lexer, search);
      pass_line(lexer);
      if (at_end(lexer)) return false;
      is_far_left = pass_indent(lexer, advance) <= search->column;
    }
    Lexeme lexeme = read_lexeme(lexer);
    if (is_far_left && (depth > MAX_OPEN_BRACKETS || starts_statement(lexer, &lexeme))) return false;
    if (lexeme.shape == OPENER) depth++;
    if (lexeme.shape == CLOSER) depth--;
    if (lexeme.shape == DOUBLE_QUOTE && !pass_string(lexer, search)) return false;
    if (lexeme.shape == SINGLE_QUOTE && !pass_single_quoted(lexer)) return false;
    if (is(&lexeme, "//")) pass_line(lexer);
  }
  return true;
}

// After `<`: what follows can only be types, and then `>(`.
static bool pass_type_arguments(TSLexer *lexer, Search *search, bool spans_lines) {
  static const char *const SIGNS[] = {"<", ">", ",", ".", "?", "!", "??", "?!", NULL};
  void (*pass_gap)(TSLexer *) = spans_lines ? pass_spaces : pass_blanks;
  bool follows_word = false;
  for (size_t depth = 1; depth > 0; ) {
    pass_gap(lexer);
    Lexeme lexeme = read_lexeme(lexer);
    bool is_refinement = follows_word && is(&lexeme, "(") && pass_brackets(lexer, search);
    if (lexeme.shape == WORD ? follows_word : !is_refinement && !is_any(&lexeme, SIGNS)) return false;
    follows_word = lexeme.shape == WORD;
    if (is(&lexeme, "<") && ++depth > MAX_OPEN_BRACKETS) return false;
    if (is(&lexeme, ">")) depth--;
  }
  pass_gap(lexer);
  return lexer->lookahead == '(';
}
