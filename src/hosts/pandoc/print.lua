-- Writes a figure for a book: its chart or its table, a line of credit, and its caption as real text.
local kit = ...
local html = kit.html

---@class Printed
---@field svg string? Its chart.
---@field table string? Or its table, in HTML.
---@field caption string As plain text.
---@field alternative string
---@field equations string[] In HTML.
---@field credit string In HTML. It may be empty.

local SMALL = { latex = { '{\\footnotesize ', '}' }, typst = { '#text(size: 0.8em)[', ']' }, html = { '<small>', '</small>' } }

---@param markup string
---@return Inline[]
local function small_print(markup)
  local format = SMALL[FORMAT] and FORMAT or 'html'
  local before, after = pandoc.RawInline(format, SMALL[format][1]), pandoc.RawInline(format, SMALL[format][2])
  return pandoc.List({ before }) .. html.typeset(html.inlines_of(markup)) .. { after }
end

--- The credit is the caption's last line, and so stays with a figure that floats.
---@param caption Inline[]
---@param credit string
---@return Inline[]
local function credited(caption, credit)
  -- LaTeX keeps a short caption on one line, where only the space is left.
  local gap = #caption == 0 and {} or { html.is_tex and pandoc.RawInline('latex', '\\newline\\quad ') or pandoc.LineBreak() }
  return credit == '' and caption or pandoc.List({}) .. caption .. gap .. small_print(credit)
end

---@param figure Figure
---@return Image
local function image_of(figure)
  local printed, stated = figure.outcome.printed, figure.outer.attributes
  local name = ('%s-%s'):format(figure.tag, pandoc.utils.sha1(printed.svg):sub(1, 12))
  local file, kind, content = name .. '.svg', 'image/svg+xml', printed.svg
  -- Quarto fails to convert a picture that is in no file yet.
  if quarto and html.is_tex then
    local has_run, pdf = pcall(pandoc.pipe, 'rsvg-convert', { '--format', 'pdf' }, content)
    file, kind, content = name .. '.pdf', 'application/pdf', has_run and pdf or kit.report.stop('a PDF by LaTeX needs rsvg-convert.')
  end
  -- In a book, Quarto puts the chapter's folder before each picture's name.
  local folder = figure.place.chapter.folder
  pandoc.mediabag.insert((folder and folder ~= '.' and folder .. '/' or '') .. file, kind, content)
  local alternative = stated['fig-alt'] or printed.alternative
  -- Word takes a share as one of the page, even inside a panel.
  local width = FORMAT == 'docx' and ('%.2fin'):format(figure.place.inches) or stated.width or '100%'
  stated['fig-alt'], stated.width = nil, nil
  -- Word has its alternative from the first, and a figure in an e-book from the second.
  return pandoc.Image(alternative, file, '', { width = width, alt = alternative })
end

--- Quarto numbers what has a label, and so nothing else may be a figure: Typst would number that too.
---@param figure Figure
---@param body Block
---@param notes Block[]
---@param caption Inline[]
---@return Block[]
local function for_quarto(figure, body, notes, caption)
  local outer = figure.outer
  if outer.identifier == '' then
    local said = #caption > 0 and { pandoc.Para(caption) } or {}
    outer.identifier = html.attribute(figure.start, 'id') or ''
    return { pandoc.Div(pandoc.List({ body }) .. notes .. said, outer) }
  end
  -- The last paragraph of a float is its caption.
  if body.t ~= 'Table' or html.is_tex and outer.identifier:find('^fig') then
    return { pandoc.Div(pandoc.List({ body }) .. notes .. { pandoc.Para(caption) }, outer) }
  end
  local float = pandoc.Div({ body, pandoc.Para(caption) }, outer)
  if FORMAT ~= 'typst' then
    return pandoc.List({ float }) .. notes
  end
  -- Typst would let a long table run off its page.
  local breaks = pandoc.RawBlock('typst', '#[#show figure: set block(breakable: true)\n#show table: set text(size: 0.85em)')
  return pandoc.List({ breaks, float, pandoc.RawBlock('typst', ']') }) .. notes
end

---@param figure Figure
---@param body Block
---@param notes Block[]
---@param caption Inline[]
---@return Block[]
local function for_pandoc(figure, body, notes, caption)
  local attr = { id = html.attribute(figure.start, 'id') or '' }
  if #caption > 0 and body.t == 'Table' then
    body.caption = { long = { pandoc.Plain(caption) } }
  elseif #caption > 0 and pandoc.Figure then
    return { pandoc.Figure(pandoc.List({ body }) .. notes, { long = { pandoc.Plain(caption) } }, attr) }
  elseif #caption > 0 then
    -- Before Pandoc 3, a figure is a lone image with this title.
    local image = body.content[1]
    image.caption, image.title, image.identifier = caption, 'fig:', attr.id
    return pandoc.List({ pandoc.Para(image) }) .. notes
  end
  return { pandoc.Div(pandoc.List({ body }) .. notes, attr) }
end

---@param figure Figure
---@return Block[]
return function(figure)
  local printed = figure.outcome.printed
  local caption, write = figure.caption or pandoc.Inlines(printed.caption), quarto and for_quarto or for_pandoc
  local notes = pandoc.List(printed.equations):map(small_print):map(pandoc.Para)
  if printed.table then
    return write(figure, html.blocks_of(printed.table)[1], notes .. { pandoc.Para(small_print(printed.credit)) }, caption)
  elseif #caption == 0 and not quarto then
    return write(figure, pandoc.Para(image_of(figure)), notes .. { pandoc.Para(small_print(printed.credit)) }, caption)
  end
  -- A list of figures has no use for the credit.
  if quarto and FORMAT == 'latex' and figure.outer.identifier ~= '' then
    local plain = pandoc.Plain(caption):walk({ Note = function() return {} end })
    local short = pandoc.write(pandoc.Pandoc({ plain }), 'markdown'):gsub('%s+', ' ')
    figure.outer.attributes['fig-scap'] = figure.outer.attributes['fig-scap'] or short
  end
  -- In a paragraph, Quarto would take the text alternative for a caption.
  return write(figure, pandoc.Plain(image_of(figure)), notes, credited(caption, printed.credit))
end
