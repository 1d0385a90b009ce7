-- Between Pandoc's elements and HTML.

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

return { escaped = escaped, html_of = html_of, is_html = is_html }
