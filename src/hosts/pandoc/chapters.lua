-- Where each figure stands: in which file, in which language, and how wide. On the web a chapter is a page, so in a book
-- too its files are read from its own folder, and its groups and ids end with it.
local kit = ...
local html = kit.html

---@class Chapter
---@field file string From which a relative address starts.
---@field folder string? Within a book whose chapters have been joined.
---@field sources string[] The files that it was written in.
---@field figures Figure[]
---@field mentions Mention[]
---@field counts table<string, integer> By tag.

---@class Place
---@field chapter Chapter
---@field language string
---@field inches number The width of its column.
---@field label string? That of the div round it.
---@field nth integer? Among those of its tag in the chapter.

--- The width of the text in each format's usual page, and of a margin.
local TEXT_INCHES = { latex = quarto and 5.8 or 4.8, beamer = 4.3, docx = 5.8, pptx = 9 }
local USUAL_INCHES, MARGIN_INCHES = 6, 2
local PER_INCH = { ['in'] = 1, cm = 2.54, mm = 25.4, pt = 72, px = 96, [''] = 96 }

---@param length string? As in `50%` or `12cm`.
---@param whole number In inches.
---@return number
local function inches_in(length, whole)
  local number, unit = (length or ''):match('^%s*([%d.]+)%s*([%l%%]*)%s*$')
  local per_inch = unit == '%' and 100 / whole or PER_INCH[unit]
  return per_inch and tonumber(number) and tonumber(number) / per_inch or whole
end

--- The share of a panel's width that each of its cells has.
---@param panel Div
---@param count integer
---@return number[]?
local function shares_in(panel, count)
  local shares, stated = {}, panel.attributes
  for row in (stated.layout or ''):gmatch('%[([^][]*)%]') do
    local widths, total = {}, 0
    for width in row:gmatch('%-?[%d.]+') do
      -- One that is negative is a gap.
      widths[#widths + 1], total = tonumber(width) > 0 and tonumber(width) or nil, total + math.abs(tonumber(width))
    end
    for _, width in ipairs(widths) do
      shares[#shares + 1] = width / total
    end
  end
  local rows = tonumber(stated['layout-nrow'])
  local columns = tonumber(stated['layout-ncol']) or rows and math.ceil(count / rows)
  for i = 1, columns and count or 0 do
    shares[i] = 1 / columns
  end
  return shares
end

---@param yaml string
---@return string?
local function language_in(yaml)
  local language = pandoc.read(yaml).meta.lang
  return language and pandoc.utils.stringify(language)
end

--- The language that the nearest _metadata.yml gives to a folder of the project.
---@param folder string
---@return string?
local function language_of_folder(folder)
  local file = io.open(pandoc.path.join({ quarto.project.directory, folder, '_metadata.yml' }))
  local language = file and language_in(('---\n%s\n---'):format(file:read('a')))
  if file then
    file:close()
  end
  return language or folder ~= '.' and language_of_folder(pandoc.path.directory(folder)) or nil
end

--- Gives each figure and each mention its place.
---@param document Pandoc
---@param figures Figure[]
---@param mentions Mention[]
---@return Chapter[]
return function(document, figures, mentions)
  local chapters, stringify = pandoc.List(), pandoc.utils.stringify
  local usual_language = stringify(document.meta.lang or 'en')
  local language = usual_language

  ---@param file string
  ---@param sources string[]
  local function start_chapter(file, sources)
    chapters:insert({ file = file, sources = sources, figures = pandoc.List(), mentions = pandoc.List(), counts = {} })
  end

  ---@param thing Figure|Mention
  ---@param list string
  ---@param around table
  local function place(thing, list, around)
    local chapter = chapters[#chapters]
    chapter[list]:insert(thing)
    chapter.counts[thing.tag] = (chapter.counts[thing.tag] or 0) + 1
    thing.place = {
      chapter = chapter,
      language = around.language or language,
      inches = around.inches,
      label = around.label,
      nth = chapter.counts[thing.tag],
    }
  end

  ---@param around table
  ---@param attr Attr
  ---@return table
  local function within(around, attr)
    local inches = attr.classes:includes('column-margin') and MARGIN_INCHES or around.inches
    return {
      language = attr.attributes.lang or around.language,
      inches = inches_in(attr.attributes.width, inches),
      label = attr.identifier ~= '' and attr.identifier or nil,
    }
  end

  ---@param blocks Block[]
  ---@param around table
  local function visit(blocks, around)
    ---@param node Div|Span
    local function note(node)
      local mention = mentions[tonumber(node.attributes['demography-mention'])]
      if mention then
        place(mention, 'mentions', around)
      end
    end
    pandoc.Pandoc(blocks):walk({
      traverse = 'topdown',
      Span = note,
      RawBlock = function(raw)
        local file = (html.book_item(raw) or {}).bookItemFile
        if file then
          local path = pandoc.path.join({ quarto.project.directory, file })
          start_chapter(path, { path })
          chapters[#chapters].folder = pandoc.path.directory(file)
          language = language_of_folder(pandoc.path.directory(file)) or usual_language
        end
      end,
      CodeBlock = function(code)
        language = code.classes:includes('quarto-title-block') and language_in(code.text) or language
      end,
      Div = function(div)
        note(div)
        local figure = figures[tonumber(div.attributes['demography-figure'])]
        if figure then
          place(figure, 'figures', within(around, figure.outer))
          figure.place.label = around.label
        end
        -- A labelled panel ends with its caption.
        local cells = #div.content - (div.identifier:match('^fig%-') and 1 or 0)
        local inner, shares = within(around, div.attr), shares_in(div, cells)
        for i, block in ipairs(div.content) do
          local inches = inner.inches * (shares[i] or shares[#shares] or 1)
          visit({ block }, { language = inner.language, inches = inches, label = inner.label })
        end
        return div, false
      end,
    })
  end

  if quarto then
    start_chapter(quarto.doc.input_file, { quarto.doc.input_file })
  else
    start_chapter('index.html', PANDOC_STATE.input_files)
  end
  local stated = document.meta['demography-text-width']
  visit(document.blocks, { inches = inches_in(stated and stringify(stated), TEXT_INCHES[FORMAT] or USUAL_INCHES) })
  return chapters
end
