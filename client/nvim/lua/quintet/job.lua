local M = {}

--- Runs a program and calls `on_success`, or shows the program's last words.
--- Without a user interface it waits, so that `nvim --headless '+Quintet parsers' +q` finishes its work.
function M.run(command, folder, on_success)
  if vim.fn.executable(command[1]) == 0 then
    return vim.notify(('Quintet needs `%s`, which was not found.'):format(command[1]), vim.log.levels.ERROR)
  end
  local output = {}
  -- On Windows only the full name of a script such as npm.cmd can be started.
  local job = vim.fn.jobstart({ vim.fn.exepath(command[1]), unpack(command, 2) }, {
    cwd = folder,
    stdin = 'null',
    stderr_buffered = true,
    on_stderr = function(_, lines)
      output = vim.list_slice(lines, math.max(1, #lines - 10))
    end,
    on_exit = function(_, code)
      if code == 0 then
        on_success()
      else
        vim.notify(('`%s` failed:\n%s'):format(command[1], table.concat(output, '\n')), vim.log.levels.ERROR)
      end
    end,
  })
  if #vim.api.nvim_list_uis() == 0 then
    vim.fn.jobwait({ job })
  end
end

return M
