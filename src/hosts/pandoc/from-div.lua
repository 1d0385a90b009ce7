-- Reads a figure that is written as a fenced div.
local kit = ...
local escaped, html_of, is_html = kit.html.escaped, kit.html.html_of, kit.html.is_html

--- In a fenced div, code blocks and tables are data, and the rest is the caption.
---@param div Div
---@return Figure?
return function(div)
  local tag = pandoc.List(kit.tags):find_if(function(one)
    return div.classes:includes(one)
  end)
  if not tag then
    return nil
  end
  local inside, prose = '', pandoc.List()
  -- Pandoc cuts an HTML table into its tags and what lies between them.
  local depth = 0
  for _, block in ipairs(div.content) do
    if block.t == 'CodeBlock' then
      inside = ('%s<pre>%s</pre>'):format(inside, escaped(block.text))
    elseif is_html(block) then
      depth = depth + select(2, block.text:gsub('<table', '')) - select(2, block.text:gsub('</table', ''))
      inside = inside .. block.text
    elseif depth > 0 or block.t == 'Table' then
      inside = inside .. html_of(block)
    else
      prose:insert(block)
    end
  end
  local caption = #prose > 0 and pandoc.utils.blocks_to_inlines(prose, { pandoc.Space() }) or nil
  local classes = div.classes:filter(function(class)
    return class ~= tag
  end)
  local start = kit.html.start_tag(tag, div.identifier, div.attributes)
  return { tag = tag, start = start, inside = inside, caption = caption, outer = pandoc.Attr('', classes) }
end
