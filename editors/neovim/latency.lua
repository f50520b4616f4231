-- Times the answers of the `tablex` in PATH, as an editor sees them, while it compiles behind:
--
--   nvim --clean --headless -l editors/neovim/latency.lua spec/c.lex NAME
--
-- Each request follows an unsaved edit, and asks about the first place where NAME stands.

local ROUNDS = 20
local PATIENCE = 60000
local spec, name = assert(arg[1], "name a spec"), assert(arg[2], "name a word in it")

dofile(vim.fs.dirname(vim.fs.abspath(arg[0])) .. "/tablex.lua")
vim.lsp.config("tablex", { flags = { debounce_text_changes = 0 } })
vim.lsp.semantic_tokens.enable(false)
vim.cmd.edit(spec)

local judged
vim.lsp.handlers["textDocument/publishDiagnostics"] = function(_, params)
  judged = params.uri == vim.uri_from_bufnr(0) and params.version or judged
end

local function await_diagnostics()
  local version = vim.lsp.util.buf_versions[vim.api.nvim_get_current_buf()]
  assert(vim.wait(PATIENCE, function()
    return judged == version
  end, 1))
end

local function time(label, action, rest)
  local times = {}
  for round = 1, ROUNDS do
    local start = vim.uv.hrtime()
    vim.api.nvim_buf_set_lines(0, -1, -1, true, { "# an edit" })
    action()
    times[round] = (vim.uv.hrtime() - start) / 1e6
    vim.wait(rest)
  end
  table.sort(times)
  io.write(("%-20s median %6.1f ms, worst %6.1f ms\n"):format(label, times[ROUNDS / 2], times[ROUNDS]))
end

await_diagnostics()
assert(vim.fn.search("\\<" .. name .. "\\>", "cW") > 0, "the spec has no " .. name)
local client = vim.lsp.get_clients({ name = "tablex" })[1]
local params = vim.lsp.util.make_position_params(0, "utf-16")
params.context, params.newName = { includeDeclaration = true }, "renamed"

local methods = { "hover", "definition", "references", "rename", "completion", "documentSymbol" }
for _, method in ipairs(vim.list_extend(methods, { "semanticTokens/full" })) do
  time(method, function()
    local response
    client:request("textDocument/" .. method, params, function(error, result)
      response = assert(result, vim.inspect(error))
    end)
    assert(vim.wait(PATIENCE, function()
      return response ~= nil
    end, 1))
  end, 10)
end
await_diagnostics()
time("diagnostics", await_diagnostics, 150)
client:stop(true)
