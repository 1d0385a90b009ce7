-- Has Node work the figures and the values out, all in one run. pictures.ts declares what is asked and answered.
local kit = ...
local html, report = kit.html, kit.report

---@class Outcome
---@field error string?
---@field isMisplaced boolean Its caption reads as its table, or as its equations.
---@field warnings string[]
---@field files string[] The kit's other files that it needs.
---@field still { markup: string, drawings: string }? For a live figure.
---@field printed Printed? For any other.

local PIXELS_PER_INCH = 96

--- Pandoc has had its own since 3.1.1 only.
---@param value table|string|number|boolean
---@return string
local function json(value)
  if type(value) == 'string' then
    return ('"%s"'):format(value:gsub('[\0-\31"\\]', function(sign)
      return ('\\u%04x'):format(sign:byte())
    end))
  elseif type(value) ~= 'table' then
    return tostring(value)
  end
  local is_list, items = next(value) == nil or value[1] ~= nil, {}
  for key, item in (is_list and ipairs or pairs)(value) do
    items[#items + 1] = (is_list and '' or json(key) .. ':') .. json(item)
  end
  return (is_list and '[%s]' or '{%s}'):format(table.concat(items, ','))
end

---@param figure Figure
---@return table
local function about_figure(figure)
  local lines = pandoc.Span(figure.caption or {}):walk({ SoftBreak = function() return pandoc.Str('\n') end })
  local caption = ('<span slot="caption">%s</span>'):format(html.escaped(pandoc.utils.stringify(lines)))
  return {
    markup = ('%s%s%s</%s>'):format(figure.start, figure.inside, figure.caption and caption or '', figure.tag),
    language = figure.place.language,
    width = math.floor(figure.place.inches * PIXELS_PER_INCH),
  }
end

--- Where a mention names a figure by its label, or by that of the div round it, it is given the figure's own id.
---@param mention Mention
local function point_at_figure(mention)
  local wanted = html.attribute(mention.start, 'for')
  local figure = wanted and mention.place.chapter.figures:find_if(function(one)
    return one.outer.identifier == wanted or one.place.label == wanted
  end)
  if figure then
    local id = html.attribute(figure.start, 'id') or wanted .. '-live'
    figure.start = html.with_attribute(figure.start, 'id', id)
    mention.start = html.with_attribute(mention.start, 'for', id)
  end
end

---@param chapter Chapter
---@return table
local function about_chapter(chapter)
  local mentions = chapter.mentions:map(function(mention)
    point_at_figure(mention)
    return { start = mention.start, language = mention.place.language, isInAnswer = mention.is_in_answer }
  end)
  return { file = chapter.file, figures = chapter.figures:map(about_figure), mentions = mentions }
end

--- Gives each figure and each mention its outcome. A page can do without, and shows its own errors; a book cannot.
---@param chapters Chapter[]
---@return table<string, table<string, string>>? The words for exercises, by language.
return function(chapters)
  local fail = kit.is_live and report.warn or report.stop
  local question = json({
    isLive = kit.is_live,
    isIndexed = quarto ~= nil and quarto.project.directory ~= nil and not FORMAT:match('revealjs'),
    root = quarto and quarto.project.directory or pandoc.path.directory(chapters[1].file),
    chapters = chapters:map(about_chapter),
  })
  local has_run, text = pcall(pandoc.pipe, 'node', { kit.beside('pictures.mjs') }, question)
  if not has_run then
    return fail('still pictures need Node.js 20 or later, which could not be run.')
  end

  local answer = assert(load('return ' .. text, 'pictures.mjs', 't', {}))()
  for c, chapter in ipairs(chapters) do
    for _, list in ipairs({ 'figures', 'mentions' }) do
      for i, thing in ipairs(chapter[list]) do
        thing.outcome = answer.chapters[c][list][i]
        if thing.outcome.isMisplaced then
          report.stop('its caption reads as a table, or as equations. Put those in a code block, between lines of ```.', thing)
        end
        for _, warning in ipairs(thing.outcome.warnings or {}) do
          report.warn(warning, thing)
        end
        if thing.outcome.error then
          fail(thing.outcome.error, thing)
        end
      end
    end
  end
  return answer.words
end
