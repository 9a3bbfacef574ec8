local M = {}

--- A language's id is also its file type, its grammar's name and its tag on a Markdown fence.
M.by_id = {
  nuru = { extensions = { 'nuru' }, comment = '#' },
  kaish = { extensions = { 'kai', 'kaish' }, comment = '#', shebang = '^#!.*[/ ]kaish%f[%s%z]' },
  req = { extensions = { 'req' }, comment = '#' },
  malachi = { extensions = { 'malachi' } },
  fuse = { extensions = { 'fuse' }, comment = '#', options = { expandtab = true, shiftwidth = 2, softtabstop = -1 } },
}

M.ids = vim.tbl_keys(M.by_id)
table.sort(M.ids)

--- The language of a buffer, by its extension in any case or by its `#!` line.
function M.detect(buffer)
  local extension = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':e'):lower()
  local first_line = vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1] or ''
  for id, language in pairs(M.by_id) do
    if vim.tbl_contains(language.extensions, extension) or (language.shebang and first_line:find(language.shebang)) then
      return id
    end
  end
end

--- Serves those who ask Neovim for the type of a file that is not open, such as pickers with a preview.
function M.register()
  for id, language in pairs(M.by_id) do
    for _, extension in ipairs(language.extensions) do
      vim.filetype.add({ extension = { [extension] = id } })
    end
  end
end

function M.set_options(buffer)
  local options = vim.bo[buffer]
  local language = M.by_id[options.filetype]
  options.commentstring = language.comment and language.comment .. ' %s' or ''
  options.comments = language.comment and ':' .. language.comment or ''
  for name, value in pairs(language.options or {}) do
    options[name] = value
  end
end

return M
