-- A Pandoc filter: a live figure in HTML and on slides, and its picture in every other format.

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
local find_figures = dofile(beside('finding.lua'))
local work_out = dofile(beside('working-out.lua'))
local as_live = dofile(beside('live.lua'))
local as_picture = dofile(beside('picture.lua'))

local is_live = FORMAT:match('^html') or FORMAT:match('^chunkedhtml') or FORMAT:match('revealjs')
  or FORMAT:match('slidy') or FORMAT:match('slides$') or FORMAT == 's5' or FORMAT == 'slideous'

---@param document Pandoc
---@return Pandoc?
local function filter(document)
  local marked, figures = find_figures(document, kit.tags)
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
