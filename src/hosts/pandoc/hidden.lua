-- Keeps what Quarto is going to hide out of the filter's way, so that it stops no book and gives away no answer.

--- Whether each kind of condition holds, for the text that is given with it.
---@type table<string, fun(text: string, meta: Meta): boolean>
local CONDITIONS = {
  format = function(text)
    return quarto.doc.is_format(text)
  end,
  profile = function(text)
    return pandoc.List(quarto.project.profile or {}):includes(text)
  end,
  meta = function(text, meta)
    for key in text:gmatch('[^.]+') do
      meta = type(meta) == 'table' and meta[key]
    end
    return meta == true
  end,
}

---@param div Div
---@param meta Meta
---@return boolean
local function is_hidden(div, meta)
  local hides, holds = div.classes:includes('content-hidden'), true
  for kind, is_so in pairs(CONDITIONS) do
    local when, unless = div.attributes['when-' .. kind], div.attributes['unless-' .. kind]
    holds = holds and (not when or is_so(when, meta)) and not (unless and is_so(unless, meta))
  end
  return hides and holds or div.classes:includes('content-visible') and not holds
end

--- Does some work on a document without its hidden parts, and then puts those back as they were.
---@param document Pandoc
---@param work fun(document: Pandoc): Pandoc?
---@return Pandoc?
return function(document, work)
  local hidden = {}
  local done = work(document:walk({
    traverse = 'topdown',
    Div = function(div)
      if is_hidden(div, document.meta) then
        hidden[#hidden + 1] = div
        return pandoc.Div({}, { ['demography-hidden'] = tostring(#hidden) }), false
      end
    end,
  }))
  return done and done:walk({
    Div = function(div)
      return hidden[tonumber(div.attributes['demography-hidden'])]
    end,
  })
end
