-- Reads a figure that is written as a fenced div.
local helpers = ...
local escaped, html_of, is_html = helpers.escaped, helpers.html_of, helpers.is_html

--- In a fenced div, code blocks and tables are data, and the rest is the caption.
---@param div Div
---@param tags string[]
---@return Figure?
return function(div, tags)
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
  return { tag = tag, start = start .. '>', inside = inside, caption = caption }
end
