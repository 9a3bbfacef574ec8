-- What a test can do and see in Neovim, on 0.7 and on today's.
local M = {}

local PATIENCE = 60000

--- Runs the test once Neovim has started, writes its outcome and quits.
function M.run(answer_path, test)
  vim.defer_fn(function()
    local succeeded, value = pcall(test)
    vim.fn.writefile({ vim.json.encode({ succeeded = succeeded, value = value }) }, answer_path)
    vim.cmd('qall!')
  end, 0)
end

function M.wait_for(what, condition)
  assert(vim.wait(PATIENCE, condition, 20), 'Waited in vain for ' .. what)
end

function M.text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), '\n')
end

function M.clients()
  return (vim.lsp.get_clients or vim.lsp.get_active_clients)()
end

--- The underlined text of each diagnostic of this severity, once there is one.
function M.underlined(severity)
  local function diagnostics()
    return vim.diagnostic.get(0, { severity = vim.diagnostic.severity[severity or 'ERROR'] })
  end
  M.wait_for('a diagnostic', function()
    return #diagnostics() > 0
  end)
  return vim.tbl_map(function(found)
    return vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
  end, diagnostics())
end

function M.go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search('\\V\\C' .. text, 'c') > 0, 'Did not find ' .. text)
end

--- The text of the window that `action` opens.
function M.new_window(action)
  local count = #vim.api.nvim_list_wins()
  action()
  M.wait_for('a window', function()
    return #vim.api.nvim_list_wins() > count
  end)
  local window = math.max(unpack(vim.api.nvim_list_wins()))
  return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), '\n')
end

--- Adds a last line, and gives the labels that are offered at its end.
function M.complete(line)
  vim.fn.append('$', line)
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = vim.fn.line('$') - 1, character = #line } }
  local _, reply = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', params, PATIENCE))
  return vim.tbl_map(function(item)
    return item.label
  end, reply.result.items)
end

--- The names of the running clients that Neovim would send this request to.
function M.providers(method)
  local names = {}
  for _, client in ipairs(M.clients()) do
    if require('quintet.compat').call(client, 'supports_method', method) then
      table.insert(names, client.name)
    end
  end
  return #names > 0 and table.concat(names, ' ') or 'none'
end

--- How many pieces of the buffer the running tree-sitter highlighter colours.
function M.highlight_count()
  local buffer = vim.api.nvim_get_current_buf()
  local highlighter = vim.treesitter.highlighter.active[buffer]
  if not highlighter then
    return 0
  end
  local count = 0
  local query = highlighter:get_query(vim.bo.filetype):query()
  for _ in query:iter_captures(highlighter.tree:parse()[1]:root(), buffer, 0, -1) do
    count = count + 1
  end
  return count
end

function M.health()
  vim.cmd('checkhealth quintet')
  M.wait_for('the health report', function()
    return M.text():find('parser') ~= nil
  end)
  return M.text()
end

return M
