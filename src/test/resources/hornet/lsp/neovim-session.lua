-- Edits a model as a user would, and prints what Neovim made of the server's answers.
local function say(...) io.stdout:write(table.concat({ ... }, ' '), '\n') end
local function await(condition) assert(vim.wait(100000, condition, 20), 'no answer') end

local function ask(method, row, column, more)
  vim.api.nvim_win_set_cursor(0, { row, column })
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local _, reply = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 100000))
  return reply.result
end

local function session()
  vim.cmd('edit model.hornet')
  await(function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  say('diagnostic', vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col), found.message)

  say('definition', ask('definition', 3, 38)[1].range.start.line)
  say('hover', (ask('hover', 3, 38).contents.value:gsub('\n', ' ')))
  say('completion', ask('completion', 3, 18)[1].label)
  say('outline', #ask('documentSymbol', 1, 0))
  vim.lsp.util.apply_workspace_edit(ask('rename', 3, 38, { newName = 'pace' }), 'utf-16')

  vim.cmd('%s/flor/floor/')
  await(function() return #vim.diagnostic.get(0) == 0 end)
  say('mended', table.concat(vim.fn.getline(1, '$'), ' '))
end

local ok, failure = pcall(session)
if not ok then say('failed', failure) end
vim.cmd('qall!')
