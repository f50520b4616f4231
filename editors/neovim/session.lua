-- A spec author's session in a real editor, with the settings of tablex.lua and `tablex` in PATH:
--
--   nvim --clean --headless -l editors/neovim/session.lua

local here = vim.fs.dirname(vim.fs.abspath(arg[0]))
dofile(here .. "/tablex.lua")
local status
vim.lsp.config("tablex", {
  on_exit = function(code)
    status = code
  end,
})

local function expect(what, found, expected)
  local shown = ("%s: expected %s, found %s"):format(what, vim.inspect(expected), vim.inspect(found))
  assert(vim.deep_equal(found, expected), shown)
  io.write("ok: ", what, "\n")
end

--- The server answers in its own time. The limit is only for one that never does.
local function await(what, look, expected)
  vim.wait(60000, function()
    return vim.deep_equal(look(), expected)
  end, 20)
  expect(what, look(), expected)
end

local function lines(buffer)
  return vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
end

local function type_keys(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "nx", false)
end

local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "cW") > 0, "no " .. text)
end

--- The text that each diagnostic of the current buffer underlines.
local function underlined()
  return vim.tbl_map(function(it)
    return vim.api.nvim_buf_get_text(0, it.lnum, it.col, it.end_lnum, it.end_col, {})[1]
  end, vim.diagnostic.get(0))
end

local function quickfix_texts()
  return vim.tbl_map(function(item)
    return vim.fn.getbufoneline(item.bufnr, item.lnum):sub(item.col, item.end_col - 1)
  end, vim.fn.getqflist())
end

-- The included file is as Notepad saves it, and every line has text that UTF-8 and UTF-16 count apart.
local folder = vim.fn.tempname() .. " é"
vim.fn.mkdir(folder .. "/.git", "p")
vim.fn.mkdir(folder .. "/common")
vim.fn.writefile({
  '\u{feff}token Word = "é"? letter+ digit?;\r',
  'let smile = "😀"; let digit = [0-9];\r',
}, folder .. "/common/shared.lex")
vim.fn.writefile({
  'include "common/shared.lex";',
  "let letter = [a-z];",
  'token Number = "😀"? digt+;',
  'test "😀1" => Word"😀1";',
}, folder .. "/calc.lex")
vim.fn.chdir(folder)
vim.cmd.edit("calc.lex")
local main = vim.api.nvim_get_current_buf()

await("an error is underlined", underlined, { "digt" })
vim.cmd.normal("2Ggcc")
expect("a line is commented out", lines(main)[2], "# let letter = [a-z];")
vim.cmd.normal("gcc")
go_to("digt")
type_keys("cwdigit<Esc>")
await("the unsaved fix brings a failed test", underlined, { 'Word"😀1"' })
go_to("test")
vim.lsp.buf.code_action({ apply = true })
await("a quick fix mends it", function()
  return lines(main)[4]
end, 'test "😀1" => Number"😀1";')
await("no diagnostic is left", underlined, {})

await("names have their colours", function()
  vim.cmd.redraw()
  local token = (vim.lsp.semantic_tokens.get_at_pos(main, 2, #'token Number = "😀"? ') or {})[1]
  return token and { token.type, token.end_col - token.start_col }
end, { "variable", #"digit" })

go_to("Number")
await("a hover has the example and the fast path", function()
  vim.lsp.buf.hover({ focus = false })
  local window = vim.b[main].lsp_floating_preview
  local is_open = window and vim.api.nvim_win_is_valid(window)
  local text = is_open and table.concat(lines(vim.api.nvim_win_get_buf(window)), "\n") or ""
  return { text:match('Shortest example: `"0"`'), text:match("On the fast path") }
end, { 'Shortest example: `"0"`', "On the fast path" })

vim.lsp.buf.document_symbol()
await("the outline lists the statements", function()
  return vim.tbl_map(function(item)
    return item.text:match("^%b[] (%S+)")
  end, vim.fn.getloclist(0))
end, { "letter", "Number", '"😀1"' })
vim.cmd.lclose()

go_to("digit")
vim.lsp.buf.definition()
await("a definition is found in the included file", function()
  return { vim.fn.expand("%:t"), vim.fn.getline("."):sub(vim.fn.col(".")) }
end, { "shared.lex", "digit = [0-9];" })
local included = vim.api.nvim_get_current_buf()

vim.lsp.buf.references()
await("its references are listed", quickfix_texts, { "digit", "digit", "digit" })
vim.cmd.cclose()

vim.lsp.buf.rename("figure")
await("a rename changes both files", function()
  return { lines(included), lines(main)[3] }
end, {
  { 'token Word = "é"? letter+ figure?;', 'let smile = "😀"; let figure = [0-9];' },
  'token Number = "😀"? figure+;',
})

type_keys('Gotoken Face = "😀" smi;<Esc>')
await("the fragment has its own error, and may use its spec's names", underlined, { "smi" })
local position = vim.lsp.util.make_position_params(0, "utf-16")
local client = vim.lsp.get_clients({ name = "tablex" })[1]
local offers = client:request_sync("textDocument/completion", position, 60000).result
local offer = vim.iter(offers):find(function(item)
  return vim.startswith(item.label, "smi")
end)
vim.lsp.util.apply_text_edits({ offer.textEdit }, included, "utf-16")
expect("a completion finishes the name", lines(included)[3], 'token Face = "😀" smile;')
await("and the error goes", underlined, {})

vim.cmd("silent wall")
local run = vim.system({ "tablex", "test", "calc.lex" }):wait()
expect("the saved spec passes `tablex test`", run.code, 0)

client:stop()
await("the server shuts down", function()
  return status
end, 0)
