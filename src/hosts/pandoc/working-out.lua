-- Has Node work the figures out, all in one run so that groups hold.
local helpers = ...

---@class Outcome
---@field error string
---@field misplaced string Set if its caption reads as its table.
---@field warnings string One to a line.
---@field files string The kit's other files that it needs, one to a line.
---@field caption string As plain text.
---@field alternative string
---@field picture string A still picture's markup for a live figure, and otherwise an SVG.

local FIELDS = { 'misplaced', 'error', 'warnings', 'files', 'caption', 'alternative', 'picture' }

---@param figure Figure
---@param message string
---@return string
local function about(figure, message)
  return ('demography-elements: %s: %s'):format(figure.start, message)
end

---@param message string
local function warn(message)
  io.stderr:write('[WARNING] ', message, '\n')
end

--- Gives each figure its outcome. A live figure can do without one, and shows its own error; a picture cannot.
---@param figures Figure[]
---@param is_live boolean
---@param language string
---@param helper string The path of pictures.mjs.
return function(figures, is_live, language, helper)
  local fail = is_live and warn or function(message)
    error(message, 0)
  end
  local markups = pandoc.List(figures):map(function(figure)
    local lines = pandoc.Span(figure.caption or {}):walk({ SoftBreak = function() return pandoc.Str('\n') end })
    local caption = ('<span slot="caption">%s</span>'):format(helpers.escaped(pandoc.utils.stringify(lines)))
    return ('%s%s%s</%s>'):format(figure.start, figure.inside, figure.caption and caption or '', figure.tag)
  end)
  local file = quarto and quarto.doc.input_file or 'index.html'
  local root = quarto and quarto.project.directory or pandoc.path.directory(file)
  local arguments = { helper, is_live and 'live' or 'picture', language, root, file }
  local has_run, answer = pcall(pandoc.pipe, 'node', arguments, table.concat(markups, '\0'))
  if not has_run then
    return fail('demography-elements: still pictures need Node.js 20 or later, which could not be run.')
  end

  local next_field = answer:gmatch('([^\0]*)\0')
  for _, figure in ipairs(figures) do
    local outcome = {}
    for _, name in ipairs(FIELDS) do
      outcome[name] = next_field()
    end
    figure.outcome = outcome
    if outcome.misplaced ~= '' then
      error(about(figure, 'its caption reads as a table. Put the data in a code block, between lines of ```.'), 0)
    end
    for warning in outcome.warnings:gmatch('[^\n]+') do
      warn(about(figure, warning))
    end
    if outcome.error ~= '' then
      fail(about(figure, outcome.error))
    end
  end
end
