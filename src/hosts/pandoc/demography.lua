-- A Pandoc filter: a live figure in HTML and on slides, and its chart or its table in every other format.

---@class Figure
---@field tag string
---@field start string Its start tag.
---@field inside string The markup of its tables.
---@field caption Inline[]? A caption that Pandoc has read.
---@field outer Attr What is meant for the document: a label of Quarto's, classes, a width.
---@field place Place?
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

--- What the files beside this one share. Pandoc and Quarto each have their own way with `require`.
---@type { version: string, tags: string[], beside: function, html: table, report: table, is_live: boolean }
local kit = dofile(beside('kit.lua'))
kit.beside = beside
kit.is_live = FORMAT:match('^html') or FORMAT:match('^chunkedhtml') or FORMAT:match('revealjs')
  or FORMAT:match('slidy') or FORMAT:match('slides$') or FORMAT == 's5' or FORMAT == 'slideous'
kit.is_live = not not kit.is_live

---@param name string
---@return any
local function part(name)
  return assert(loadfile(beside(name .. '.lua')))(kit)
end

kit.html = part('html')
kit.report = part('report')
local find_figures, prose = part('figures'), part('prose')
local chapters_of, work_out = part('chapters'), part('working-out')

---@param document Pandoc
---@return Pandoc?
local function filter(document)
  local marked, figures = find_figures(document)
  local mentions
  marked, mentions = prose.find(marked)
  if #figures + #mentions == 0 then
    return nil
  end
  local words = work_out(chapters_of(marked, figures, mentions))
  marked = prose.write(marked, mentions, figures)
  if not kit.is_live then
    marked = part('answers')(marked, mentions, words)
  end
  local write = kit.is_live and part('live')(figures, document.meta) or part('print')
  return marked:walk({
    ---@param div Div
    ---@return Block[]?
    Div = function(div)
      local figure = figures[tonumber(div.attributes['demography-figure'])]
      if figure then
        figure.caption = figure.caption and pandoc.utils.blocks_to_inlines(div.content)
        return write(figure)
      end
    end,
  })
end

---@param document Pandoc
---@return Pandoc?
local function filter_for_quarto(document)
  return part('hidden')(document, filter)
end

return { { Pandoc = quarto and filter_for_quarto or filter } }
