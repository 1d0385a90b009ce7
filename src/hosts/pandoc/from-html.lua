-- Reads the figures that are written as HTML.
local kit = ...
local escaped, html_of, is_html = kit.html.escaped, kit.html.html_of, kit.html.is_html

--- Where the first figure in some HTML starts, where its start tag ends, and its tag. Comments and scripts have none.
---@param html string
---@return integer?, integer?, string?
local function first_figure(html)
  -- Blanked out, a comment hides its tags and a value hides its >, and all else keeps its place.
  local function blanked(text)
    return (' '):rep(#text)
  end
  local plain = html:gsub('<!%-%-.-%-%->', blanked):gsub('<script.-</script>', blanked)
  plain = plain:gsub('=%s*%b""', blanked):gsub("=%s*%b''", blanked)
  for from, tag, after in plain:gmatch('()<(%l+%-[%l-]+)[^>]*>()') do
    if pandoc.List(kit.tags):includes(tag) then
      return from, after - 1, tag
    end
  end
end

--- Pandoc cuts a figure's HTML into pieces, and reads what lies between its tags as Markdown. This joins them again.
---@param blocks Block[]
---@param mark fun(figure: Figure): Div Gives what stands in a figure's place.
---@return Block[]
return function(blocks, mark)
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

  ---@type string?
  local caption_end
  for _, block in ipairs(blocks) do
    local caption_tag = open and is_html(block) and block.text:match('^<(%a+) slot="caption">%s*$')
    if caption_tag then
      caption_end, open.caption = '</' .. caption_tag .. '>', pandoc.List()
    elseif caption_end and is_html(block) and block.text == caption_end then
      caption_end = nil
    elseif caption_end or open and block.t == 'Div' and block.attributes.slot == 'caption' then
      open.caption = (open.caption or pandoc.List()) .. pandoc.utils.blocks_to_inlines({ block }, { pandoc.Space() })
    elseif is_html(block) and open or starts_figure(block) then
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
    kit.report.stop(('it has no </%s>.'):format(open.tag), open)
  end
  return done
end
