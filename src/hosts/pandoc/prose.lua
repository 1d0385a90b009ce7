-- The values, steps, tasks and questions in the text, written as HTML or as Pandoc's own spans and divs.
local kit = ...
local html = kit.html

---@class Mention A value, a step, a task or a question.
---@field tag string
---@field start string Its start tag.
---@field label string? One of Quarto's for an exercise, which then numbers it.
---@field place Place?
---@field is_in_answer boolean? It stands in an answer, and so withholds nothing.
---@field outcome { text: string?, answer: string?, choices: string?, error: string? }?

local PHRASES, EXERCISES = { 'model-value', 'model-step' }, { 'model-task', 'model-question' }

---@param inline Inline
---@return boolean
local function is_seen(inline)
  return inline.t ~= 'Space' and inline.t ~= 'SoftBreak'
end

--- Where a tag, or an end tag, is all that a piece of HTML holds.
---@param node Block|Inline
---@param pattern string For the tag's name, and anything that must follow it.
---@return string?
local function lone_tag(node, pattern)
  local text = html.is_html(node) and node.text:match('^%s*(<.*>)%s*$')
  local bare = text and text:gsub('=%s*%b""', '='):gsub("=%s*%b''", '=')
  return bare and bare:match('^<' .. pattern .. '%f[%s>][^<>]*>$') and text or nil
end

--- Puts one node in the place of each start tag, its end tag and all between them.
---@param nodes (Block|Inline)[]
---@param tag string
---@param make fun(start: string, content: (Block|Inline)[], tag: string): (Block|Inline)? Gives nothing, to leave them as they are.
---@return (Block|Inline)[]
local function fold(nodes, tag, make)
  local done, name = pandoc.List(), tag:gsub('%-', '%%-')
  local from, start
  for _, node in ipairs(nodes) do
    local made = from and lone_tag(node, '/' .. name) and make(start, { table.unpack(done, from + 1) }, tag)
    if made then
      done, from = pandoc.List({ table.unpack(done, 1, from - 1) }), nil
    elseif lone_tag(node, name) then
      from, start = #done + 1, lone_tag(node, name)
    end
    done:insert(made or node)
  end
  return done
end

--- Gives an exercise's tags blocks of their own, out of a paragraph or a stretch of HTML.
---@param block Block
---@return Block[]
local function with_tags_apart(block)
  local pieces, line = pandoc.List(), pandoc.List()
  if html.is_html(block) and block.text:find('<model%-%l') and not lone_tag(block, 'model%-%l+') then
    -- Pandoc would read a paragraph without its attributes.
    for _, read in ipairs(html.blocks_of((block.text:gsub('<p( slot=[^>]*)>(.-)</p>', '<div%1>%2</div>')))) do
      pieces:extend(html.is_html(read) and { read } or with_tags_apart(read))
    end
    return pieces
  end
  ---@param inline Inline
  ---@return string?
  local function task_tag(inline)
    return lone_tag(inline, '/?model%-task') or lone_tag(inline, '/?model%-question')
  end
  if block.t ~= 'Para' and block.t ~= 'Plain' or not block.content:find_if(task_tag) then
    return { block }
  end
  local function end_line()
    if line:find_if(is_seen) then
      pieces:insert(pandoc.Para(line))
    end
    line = pandoc.List()
  end
  for _, inline in ipairs(block.content) do
    if task_tag(inline) then
      end_line()
      pieces:insert(pandoc.RawBlock('html', inline.text))
    elseif #line > 0 or is_seen(inline) then
      line:insert(inline)
    end
  end
  end_line()
  return pieces
end

--- An exercise's content with its hint and its answer as divs that have a `slot`, however they were written.
---@param blocks Block[]
---@return Block[]
local function with_slots(blocks)
  ---@param node Div|Span
  ---@return string?
  local function slot_of(node)
    return node.attributes.slot or node.classes:find('hint') or node.classes:find('answer')
  end
  local question, slotted = pandoc.List(), pandoc.List()
  local folded = fold(blocks, 'p', function(start, content)
    return html.attribute(start, 'slot') and pandoc.Div(content, { slot = html.attribute(start, 'slot') })
  end)
  for _, block in ipairs(folded) do
    if block.t == 'Div' and slot_of(block) then
      slotted:insert(pandoc.Div(block.content, { slot = slot_of(block) }))
    else
      block = block:walk({
        Span = function(span)
          if slot_of(span) then
            slotted:insert(pandoc.Div(pandoc.Plain(span.content), { slot = slot_of(span) }))
            return {}
          end
        end,
      })
      if block.t ~= 'Para' or block.content:find_if(is_seen) then
        question:insert(block)
      end
    end
  end
  return question .. slotted
end

--- The document with each phrase as a marked span and each exercise as a marked div, and what the marks stand for.
---@param document Pandoc
---@return Pandoc, Mention[]
local function find(document)
  local mentions = {}
  ---@param tag string
  ---@param start string
  ---@return table<string, string>
  local function mark(tag, start)
    mentions[#mentions + 1] = { tag = tag, start = start }
    return { ['demography-mention'] = tostring(#mentions) }
  end
  ---@param start string
  ---@param content Inline[]
  ---@param tag string
  ---@return Span
  local function phrase(start, content, tag)
    return pandoc.Span(content, mark(tag, start))
  end
  ---@param start string
  ---@param content Block[]
  ---@param tag string
  ---@return Div
  local function exercise(start, content, tag)
    local label = quarto and (html.attribute(start, 'id') or ''):match('^exr%-.*')
    local marked = pandoc.Div(with_slots(content), mark(tag, label and html.with_attribute(start, 'id') or start))
    mentions[#mentions].label = label
    return label and pandoc.Div(marked, { id = label }) or marked
  end
  ---@param tags string[]
  ---@param make function
  ---@return fun(node: Span|Div): (Span|Div)?
  local function by_class(tags, make)
    return function(node)
      local tag = node.classes:find(tags[1]) or node.classes:find(tags[2])
      return tag and make(html.start_tag(tag, node.identifier, node.attributes), node.content, tag)
    end
  end
  ---@param span Span
  local function note_in_answer(span)
    (mentions[tonumber(span.attributes['demography-mention'])] or {}).is_in_answer = true
  end

  local marked = document:walk({
    Div = by_class(EXERCISES, exercise),
    Blocks = function(blocks)
      local apart = pandoc.List()
      for _, block in ipairs(blocks) do
        -- On the web, a stretch of HTML works as it is, and stays as it is.
        apart:extend(kit.is_live and html.is_html(block) and { block } or with_tags_apart(block))
      end
      return fold(fold(apart, EXERCISES[1], exercise), EXERCISES[2], exercise)
    end,
  }):walk({
    Span = by_class(PHRASES, phrase),
    Inlines = function(inlines)
      return fold(fold(inlines, PHRASES[1], phrase), PHRASES[2], phrase)
    end,
  })
  marked:walk({
    Div = function(div)
      if div.attributes.slot == 'answer' then
        div:walk({ Span = note_in_answer })
      end
    end,
  })
  return marked, mentions
end

--- Fills the values in. On the web, all the mentions are elements again.
---@param document Pandoc
---@param mentions Mention[]
---@param figures Figure[]
---@return Pandoc
local function write(document, mentions, figures)
  --- A stretch of HTML stays as it is, but for the labels by which it names figures.
  ---@param raw RawBlock
  ---@return RawBlock?
  local function pointed(raw)
    raw.text = raw.text:gsub('<model%-%l+%s[^>]*>', function(start)
      local figure = pandoc.List(figures):find_if(function(one)
        return one.outer.identifier == html.attribute(start, 'for')
      end)
      return figure and html.with_attribute(start, 'for', html.attribute(figure.start, 'id'))
    end)
    return html.is_html(raw) and raw or nil
  end

  ---@param raw fun(format: string, text: string): Block|Inline
  ---@return fun(node: Span|Div): (Block|Inline)[]?
  local function writer(raw)
    return function(node)
      local mention = mentions[tonumber(node.attributes['demography-mention'])]
      if not mention then
        return nil
      end
      local text = mention.outcome and mention.outcome.text
      local content = text and html.typeset(pandoc.Inlines(text)) or node.content
      if not kit.is_live then
        return node.t == 'Span' and content or nil
      end
      return pandoc.List({ raw('html', mention.start) }) .. content .. { raw('html', ('</%s>'):format(mention.tag)) }
    end
  end
  return document:walk({ Span = writer(pandoc.RawInline), Div = writer(pandoc.RawBlock), RawBlock = pointed, RawInline = pointed })
end

return { find = find, write = write }
