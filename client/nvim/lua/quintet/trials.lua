local server = require('quintet.server')

local M = {}

local last_inputs = {}

local function explain()
  vim.notify('There is no Nuru route, Malachi pattern or req command here to try.')
end

local function copy(text)
  vim.fn.setreg('"', text)
  if vim.fn.has('clipboard') == 1 then
    vim.fn.setreg('+', text)
  end
  vim.notify('Copied.')
end

local function show(answer)
  if not answer then
    return explain()
  end
  local lines = vim.split(vim.trim(answer.report), '\r?\n')
  vim.list_extend(lines, { '', answer.copy and ('y: %s   q: Close'):format(answer.copy.label) or 'q: Close' })
  vim.cmd(('botright %dnew'):format(math.min(#lines, math.floor(vim.o.lines / 2))))
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines)
  vim.cmd('setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile nomodifiable')
  vim.keymap.set('n', 'q', '<Cmd>close<CR>', { buffer = true, nowait = true })
  if answer.copy then
    vim.keymap.set('n', 'y', function()
      copy(answer.copy.text)
    end, { buffer = true, nowait = true })
  end
end

--- `trial` is { uri, position, prompt? }. The user is asked for input if it is needed and not given.
function M.run(buffer, trial, input)
  local function run_with(text)
    local arguments = { { uri = trial.uri, position = trial.position, input = text } }
    server.request(buffer, 'workspace/executeCommand', { command = 'quintet.runTrial', arguments = arguments }, show)
  end
  if input or not trial.prompt then
    return run_with(input or '')
  end
  vim.ui.input({ prompt = trial.prompt .. ': ', default = last_inputs[trial.uri] }, function(text)
    if text then
      last_inputs[trial.uri] = text
      run_with(text)
    end
  end)
end

function M.run_at_cursor(input)
  local buffer = vim.api.nvim_get_current_buf()
  local cursor = vim.lsp.util.make_position_params(0, 'utf-16')
  server.request(buffer, 'quintet/trials', cursor, function(offers)
    local nearest = offers and offers[1]
    if not nearest then
      return explain()
    end
    M.run(buffer, { uri = cursor.textDocument.uri, position = nearest.range.start, prompt = nearest.prompt }, input)
  end)
end

return M
