-- Uses the server as a person would, and prints what Neovim then has. Its argument is the manual's set-up.
vim.cmd("filetype on")
dofile(arg[1])
vim.cmd.edit("messages/de.mf2")

local seen = {}
local function wait_for(what, condition)
  assert(vim.wait(20000, condition, 10), "Timed out waiting for " .. what)
end
local function line()
  return vim.api.nvim_get_current_line()
end
local function go_to(text)
  assert(vim.fn.search(text, "cw") > 0, "There is no " .. text)
end

wait_for("findings", function() return #vim.diagnostic.get(0) > 0 end)
seen.findings = vim.tbl_map(function(found)
  return found.code .. ": " .. vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
end, vim.diagnostic.get(0))

go_to("nmae")
local position = vim.lsp.util.make_position_params(0, "utf-16")
local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", position, 20000))
seen.completions = vim.tbl_map(function(item) return item.label end, answer.result)

vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title:find("^Change") end })
wait_for("the fix", function() return #vim.diagnostic.get(0) == 0 end)
seen.fixed = line()

go_to("Grüße")
vim.lsp.buf.hover()
wait_for("the hover", function() return vim.b.lsp_floating_preview ~= nil end)
seen.hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview), 0, -1, true)

go_to("hello")
vim.lsp.buf.rename("welcome")
wait_for("the rename", function() return line():find("^welcome") ~= nil end)
vim.cmd("silent wall")
io.stdout:write(vim.json.encode(seen))
