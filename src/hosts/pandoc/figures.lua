-- Finds the figures, and sets apart what is the document's business: a label, classes, a width.
local kit = ...
local html = kit.html
local from_div = assert(loadfile(kit.beside('from-div.lua')))(kit)
local from_html = assert(loadfile(kit.beside('from-html.lua')))(kit)

local OUTER = { 'width', 'fig-alt', 'fig-align', 'fig-pos', 'fig-env', 'fig-scap', 'fig-cap-location', 'tbl-cap-location' }

---@param written string An attribute's value.
---@return string
local function plain(written)
  return pandoc.utils.stringify(html.inlines_of((written:gsub('<', '&lt;'))))
end

--- Takes an attribute out of a figure's start tag.
---@param figure Figure
---@param name string
---@return string?
local function take(figure, name)
  local written = html.attribute(figure.start, name)
  figure.start = html.with_attribute(figure.start, name, nil)
  return written and plain(written)
end

--- In Quarto, the label and the caption go to a float round the figure, which then has an id of its own.
---@param figure Figure
local function take_label(figure)
  local id = html.attribute(figure.start, 'id') or ''
  local kind = quarto and (id:match('^(fig)%-') or id:match('^(tbl)%-'))
  local stated = take(figure, (kind or 'fig') .. '-cap')
  figure.caption = figure.caption or stated and pandoc.utils.blocks_to_inlines(pandoc.read(stated).blocks)
  if kind then
    local caption = take(figure, 'caption')
    figure.caption = figure.caption or caption and pandoc.Inlines(caption)
    figure.outer.identifier = plain(id)
    figure.start = html.with_attribute(figure.start, 'id', id .. '-live')
  end
end

---@param figure Figure
local function set_apart(figure)
  figure.outer = figure.outer or pandoc.Attr()
  take_label(figure)
  for _, name in ipairs(OUTER) do
    figure.outer.attributes[name] = take(figure, name)
  end
  if FORMAT:match('revealjs') and not html.attribute(figure.start, 'layout') then
    figure.start = html.with_attribute(figure.start, 'layout', 'slide')
  end
  -- Quarto publishes the file of a <source>, and makes an address from the site's top work under any path.
  local src = quarto and html.attribute(figure.start, 'src')
  if src and src:find('%S') then
    figure.start = html.with_attribute(figure.start, 'src', nil)
    figure.inside = ('<source src="%s" />%s'):format(src:gsub('"', '&quot;'), figure.inside)
  end
end

--- The document with a mark in the place of each figure, and the figures.
---@param document Pandoc
---@return Pandoc, Figure[]
return function(document)
  local figures = {}
  ---@param figure Figure?
  ---@return Div?
  local function mark(figure)
    if not figure then
      return nil
    end
    set_apart(figure)
    figures[#figures + 1] = figure
    -- It holds the caption, whose values are filled in with the text's.
    return pandoc.Div({ pandoc.Plain(figure.caption or {}) }, { ['demography-figure'] = tostring(#figures) })
  end
  local marked = document:walk({
    Div = function(div)
      return mark(from_div(div))
    end,
    Blocks = function(blocks)
      return from_html(blocks, mark)
    end,
  })
  return marked, figures
end
