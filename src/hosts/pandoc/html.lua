-- Between Pandoc's elements and HTML.

local is_tex = FORMAT == 'latex' or FORMAT == 'beamer'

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

--- The start and the end of an attribute in a start tag, and its value as it is written.
---@param start string
---@param wanted string
---@return integer?, integer?, string?
local function find_attribute(start, wanted)
  local at = start:find('[%s>]')
  while true do
    local from, to, name = start:find('^%s+([^%s=>]+)', at)
    if not from then
      return nil
    end
    local value = ''
    for _, pattern in ipairs({ '^%s*=%s*"([^"]*)"', "^%s*=%s*'([^']*)'", '^%s*=%s*([^%s>]+)' }) do
      local _, last, found = start:find(pattern, to + 1)
      if last then
        to, value = last, found
        break
      end
    end
    if name:lower() == wanted then
      return from, to, value
    end
    at = to + 1
  end
end

---@param start string A start tag.
---@param name string
---@return string? As it is written, entities and all.
local function attribute(start, name)
  return (select(3, find_attribute(start, name)))
end

--- A start tag with another value for an attribute, or without it.
---@param start string
---@param name string
---@param value string? Escaped already.
---@return string
local function with_attribute(start, name, value)
  local from, to = find_attribute(start, name)
  local written = value and (' %s="%s"'):format(name, value) or ''
  return start:sub(1, (from or #start) - 1) .. written .. start:sub(to and to + 1 or #start)
end

---@param tag string
---@param id string
---@param attributes table<string, string>
---@return string
local function start_tag(tag, id, attributes)
  local start = '<' .. tag .. (id == '' and '' or (' id="%s"'):format(escaped(id)))
  for name, text in pairs(attributes) do
    start = ('%s %s="%s"'):format(start, name, escaped(text))
  end
  return start .. '>'
end

---@param html string
---@return Block[]
local function blocks_of(html)
  return pandoc.read(html, 'html+raw_html').blocks
end

---@param html string
---@return Inline[]
local function inlines_of(html)
  return pandoc.utils.blocks_to_inlines(blocks_of(html))
end

--- LaTeX's fonts for text lack Greek letters and most signs, so for LaTeX those are set as mathematics.
---@param inlines Inline[]
---@return Inline[]
local function typeset(inlines)
  ---@param word Str
  ---@return Inline[]
  local function with_signs(word)
    local pieces = pandoc.List()
    for _, code in utf8.codes(word.text) do
      local sign = utf8.char(code)
      if code >= 0x2080 and code <= 0x2089 then
        pieces:insert(pandoc.Subscript(tostring(code - 0x2080)))
      elseif code >= 0x370 and code <= 0x3ff or code == 0x2032 or code >= 0x2190 and code <= 0x22ff then
        pieces:extend(inlines_of(('<math><mo>%s</mo></math>'):format(sign)))
      else
        pieces:insert(pandoc.Str(sign))
      end
    end
    return pieces
  end
  return is_tex and pandoc.Span(inlines):walk({ Str = with_signs }).content or inlines
end

--- What Quarto says of a file, in the comment that it puts before each when it joins a book's files into one document.
---@param node Block|Inline
---@return { bookItemFile: string? }?
local function book_item(node)
  local encoded = quarto and is_html(node) and node.text:match('^<!%-%- quarto%-file%-metadata: (%S+) %-%->')
  local item = encoded and quarto.json.decode(quarto.base64.decode(encoded))
  return item and item.resourceDir and item or nil
end

return {
  attribute = attribute,
  blocks_of = blocks_of,
  book_item = book_item,
  escaped = escaped,
  html_of = html_of,
  inlines_of = inlines_of,
  is_html = is_html,
  is_tex = is_tex,
  start_tag = start_tag,
  typeset = typeset,
  with_attribute = with_attribute,
}
