// Heredocs. A delimiter is kept as its hash, so that one of any length fits in the state.
#pragma once

#include "quoting.h"

#define EMPTY_HASH 2166136261u

static uint32_t hash_next(Scan *scan, uint32_t hash) {
  hash = (hash ^ (uint32_t)peek(scan)) * 16777619u;
  advance(scan);
  return hash;
}

static Heredoc *waiting_heredoc(State *state) {
  for (unsigned index = 0; index < state->heredoc_count; index++) {
    if (!state->heredocs[index].has_begun) return &state->heredocs[index];
  }
  return NULL;
}

static Heredoc *active_heredoc(State *state) {
  for (unsigned index = state->heredoc_count; index > 0; index--) {
    if (state->heredocs[index - 1].has_begun) return &state->heredocs[index - 1];
  }
  return NULL;
}

static Token end_heredoc(State *state, Heredoc *heredoc, Token token) {
  Heredoc *last = &state->heredocs[--state->heredoc_count];
  memmove(heredoc, heredoc + 1, (size_t)(last - heredoc) * sizeof(Heredoc));
  return token;
}

// Reads a line up to its end or its first `$` or backslash, and tells whether it was the closer.
static bool accept_closer(Scan *scan, const Heredoc *heredoc) {
  while (heredoc->strips_tabs && peek(scan) == '\t') advance(scan);
  uint32_t hash = EMPTY_HASH;
  while (!at_line_end(scan)) {
    if (!heredoc->is_literal && is_one_of(peek(scan), "$\\")) return false;
    hash = hash_next(scan, hash);
  }
  return hash == heredoc->delimiter_hash;
}

static bool closer_follows(Scan *scan, const Heredoc *heredoc) {
  for (pass_line(scan); !at_end(scan); pass_line(scan)) {
    advance(scan);
    if (accept_closer(scan, heredoc)) return true;
  }
  return false;
}

// A heredoc that is never closed gets no body, so the code below it is still read.
static Token scan_heredoc_start(Scan *scan) {
  State *state = scan->state;
  Heredoc heredoc = {.delimiter_hash = EMPTY_HASH, .strips_tabs = state->next_heredoc_strips_tabs};
  for (int32_t quote = 0; quote ? !at_line_end(scan) : !at_space(scan);) {
    if (quote ? peek(scan) == quote : is_one_of(peek(scan), "\"'")) {
      quote = quote ? 0 : peek(scan);
      heredoc.is_literal = true;
      advance(scan);
    } else heredoc.delimiter_hash = hash_next(scan, heredoc.delimiter_hash);
  }
  mark(scan);
  if (state->heredoc_count == MAX_HEREDOCS || !closer_follows(scan, &heredoc)) return UNCLOSED_HEREDOC_START;
  state->heredocs[state->heredoc_count++] = heredoc;
  return HEREDOC_START;
}

static Token scan_in_heredoc(Scan *scan) {
  Heredoc *heredoc = active_heredoc(scan->state);
  if (!heredoc) return MISSING_CLOSER;
  if (at_end(scan)) return end_heredoc(scan->state, heredoc, MISSING_CLOSER);
  bool is_line_start = !heredoc->is_mid_line || scan->state->is_unwinding;
  heredoc->is_mid_line = true;
  if (peek(scan) == '$' && !heredoc->is_literal) return scan_dollar(scan, HEREDOC_TEXT);
  if (is_line_start && accept_closer(scan, heredoc)) {
    return end_heredoc(scan->state, heredoc, finish(scan, HEREDOC_END));
  }
  while (!at_end(scan) && peek(scan) != '$' && heredoc->is_mid_line) {
    if (accept(scan, '\\') && !is_one_of(peek(scan), "$\\")) continue;
    heredoc->is_mid_line = !is_break(peek(scan));
    advance(scan);
  }
  return finish(scan, HEREDOC_TEXT);
}
