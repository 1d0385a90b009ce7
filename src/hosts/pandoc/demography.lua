-- A Pandoc filter: a live figure in HTML and on slides, and its picture in every other format.

---@class Figure
---@field tag string
---@field start string Its start tag.
---@field inside string The markup of its tables.
---@field caption Inline[]? A caption that Pandoc has read.
---@field outcome Outcome? What Node made of it.

--- The path of a file beside this one.
---@param name string
---@return string
local function beside(name)
  if quarto then
    return quarto.utils.resolve_path(name)
  end
  return pandoc.path.join({ pandoc.path.directory(PANDOC_SCRIPT_FILE), name })
end

---@type { version: string, tags: string[] }
local kit = dofile(beside('kit.lua'))
local helpers = dofile(beside('html.lua'))
local from_div = assert(loadfile(beside('from-div.lua')))(helpers)
local from_html = assert(loadfile(beside('from-html.lua')))(helpers)
local work_out = assert(loadfile(beside('working-out.lua')))(helpers)
local as_live = dofile(beside('live.lua'))
local as_picture = dofile(beside('picture.lua'))

local is_live = FORMAT:match('^html') or FORMAT:match('^chunkedhtml') or FORMAT:match('revealjs')
  or FORMAT:match('slidy') or FORMAT:match('slides$') or FORMAT == 's5' or FORMAT == 'slideous'

--- The document with a mark in the place of each figure, and the figures.
---@param document Pandoc
---@return Pandoc, Figure[]
local function find_figures(document)
  local figures = {}
  ---@param figure Figure?
  ---@return Div?
  local function mark(figure)
    figures[#figures + 1] = figure
    return figure and pandoc.Div({}, { ['demography-figure'] = tostring(#figures) })
  end
  local marked = document:walk({
    Div = function(div)
      return mark(from_div(div, kit.tags))
    end,
    Blocks = function(blocks)
      return from_html(blocks, kit.tags, mark)
    end,
  })
  return marked, figures
end

---@param document Pandoc
---@return Pandoc?
local function filter(document)
  local marked, figures = find_figures(document)
  if #figures == 0 then
    return nil
  end
  if FORMAT:match('revealjs') then
    for _, figure in ipairs(figures) do
      figure.start = figure.start:find('%slayout=') and figure.start or figure.start:gsub('>$', ' layout="slide">')
    end
  end
  work_out(figures, is_live, pandoc.utils.stringify(document.meta.lang or 'en'), beside('pictures.mjs'))
  local write = is_live and as_live(figures, document.meta, beside, kit.version) or as_picture
  return marked:walk({
    ---@param div Div
    ---@return Block[]?
    Div = function(div)
      local figure = figures[tonumber(div.attributes['demography-figure'])]
      return figure and write(figure)
    end,
  })
end

return { { Pandoc = filter } }
