-- Finds a document's figures, whether they are written as fenced divs or as HTML.

---@class Figure
---@field tag string
---@field start string Its start tag.
---@field inside string The markup of its tables.
---@field caption Inline[]? A caption that Pandoc has read.
---@field outcome Outcome? What Node made of it.

---@type string[]
local tags

---@type Figure[]
local figures = {}

---@param text string
---@return string
local function escaped(text)
  return (text:gsub('[&<>"\n\t]', function(sign)
    return ('&#%d;'):format(sign:byte())
  end))
end

---@param block Block
---@return string
local function html_of(block)
  return pandoc.write(pandoc.Pandoc({ block }), 'html')
end

---@param node Block|Inline
---@return boolean
local function is_html(node)
  return node.t:match('^Raw') ~= nil and node.format:match('^html') ~= nil
end

--- Keeps a figure, and gives what marks its place.
---@param figure Figure
---@return Div
local function mark(figure)
  table.insert(figures, figure)
  return pandoc.Div({}, { ['demography-figure'] = tostring(#figures) })
end

--- In a fenced div, code blocks and tables are data, and the rest is the caption.
---@param div Div
---@return Div?
local function from_div(div)
  local tag = pandoc.List(tags):find_if(function(one)
    return div.classes:includes(one)
  end)
  if not tag then
    return nil
  end
  local start = '<' .. tag .. (div.identifier == '' and '' or (' id="%s"'):format(escaped(div.identifier)))
  for name, text in pairs(div.attributes) do
    start = ('%s %s="%s"'):format(start, name, escaped(text))
  end
  local inside, prose = '', pandoc.List()
  for _, block in ipairs(div.content) do
    if block.t == 'CodeBlock' then
      inside = ('%s<data value="%s"></data>'):format(inside, escaped(block.text))
    elseif block.t == 'Table' or is_html(block) then
      inside = inside .. html_of(block)
    else
      prose:insert(block)
    end
  end
  local caption = #prose > 0 and pandoc.utils.blocks_to_inlines(prose, { pandoc.Space() }) or nil
  return mark({ tag = tag, start = start .. '>', inside = inside, caption = caption })
end

--- Where the first figure in some HTML starts, where its start tag ends, and its tag. One in a comment is passed over.
---@param html string
---@return integer?, integer?, string?
local function first_figure(html)
  -- Blanked out, a comment hides its tags and a value hides its >, and all else keeps its place.
  local function blanked(text)
    return (' '):rep(#text)
  end
  local plain = html:gsub('<!%-%-.-%-%->', blanked):gsub('=%s*%b""', blanked):gsub("=%s*%b''", blanked)
  for from, tag, after in plain:gmatch('()<(%l+%-[%l-]+)[^>]*>()') do
    if pandoc.List(tags):includes(tag) then
      return from, after - 1, tag
    end
  end
end

--- Pandoc cuts a figure's HTML into pieces, and reads what lies between its tags as Markdown. This joins them again.
---@param blocks Block[]
---@return Block[]
local function from_html(blocks)
  local done = pandoc.List()
  ---@type Figure?
  local open

  ---@param html string
  local function take_html(html)
    local from, to, tag
    if open then
      from, to = html:find('</' .. open.tag .. '>', 1, true)
      open.inside = open.inside .. html:sub(1, (from or 0) - 1)
      if from then
        done:insert(mark(open))
        open = nil
      end
    else
      from, to, tag = first_figure(html)
      local before = html:sub(1, (from or 0) - 1)
      if before:find('%S') then
        done:insert(pandoc.RawBlock('html', before))
      end
      open = from and { tag = tag, start = html:sub(from, to), inside = '' }
    end
    if from then
      take_html(html:sub(to + 1))
    end
  end

  ---@param inline Inline
  local function take_inline(inline)
    if inline.t == 'Span' and inline.attributes.slot == 'caption' then
      open.caption = inline.content
    else
      local simple = ({ Space = ' ', SoftBreak = '\n', LineBreak = '\n' })[inline.t]
      local html = simple or inline.t == 'Str' and escaped(inline.text) or html_of(pandoc.Plain(inline))
      open.inside = open.inside .. html
    end
  end

  ---@param node Block|Inline
  ---@return boolean
  local function starts_figure(node)
    return is_html(node) and first_figure(node.text) ~= nil
  end

  ---@param paragraph Para|Plain
  local function take_paragraph(paragraph)
    local prose = pandoc.List()
    local function end_prose()
      if prose:find_if(function(inline) return inline.t ~= 'Space' and inline.t ~= 'SoftBreak' end) then
        done:insert(pandoc.Para(prose))
      end
      prose = pandoc.List()
    end
    for _, inline in ipairs(paragraph.content) do
      if is_html(inline) and open or starts_figure(inline) then
        end_prose()
        take_html(inline.text)
      elseif open then
        take_inline(inline)
      else
        prose:insert(inline)
      end
    end
    end_prose()
    if open then
      open.inside = open.inside .. '\n'
    end
  end

  for _, block in ipairs(blocks) do
    if is_html(block) and open or starts_figure(block) then
      take_html(block.text)
    elseif (block.t == 'Para' or block.t == 'Plain') and (open or block.content:find_if(starts_figure)) then
      take_paragraph(block)
    elseif open then
      open.inside = open.inside .. html_of(block)
    else
      done:insert(block)
    end
  end
  if open then
    error(('demography-elements: %s has no </%s>.'):format(open.start, open.tag), 0)
  end
  return done
end

--- The document with a mark in the place of each figure, and the figures.
---@param document Pandoc
---@param known string[] The figures' tags.
---@return Pandoc, Figure[]
return function(document, known)
  tags = known
  return document:walk({ Div = from_div, Blocks = from_html }), figures
end
