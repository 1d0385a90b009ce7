-- Tells the author of a fault, by file and line. Pandoc keeps no lines, so they are looked for in the source.

--- The lines on which a tag opens: as HTML, or as the class of a div or a span. Code and comments have none.
---@param file string
---@param tag string
---@return { file: string, number: integer, text: string }[]
local function lines_with(file, tag)
  local found, source = pandoc.List(), io.open(file)
  if not source then
    return found
  end
  local text = source:read('a'):gsub('<!%-%-.-%-%->', function(comment)
    return (comment:gsub('[^\n]', ''))
  end)
  source:close()
  local name = tag:gsub('%-', '%%-') .. '%f[^%w-]'
  local number, fence, is_code = 0, nil, false
  for line in (text .. '\n'):gmatch('(.-)\n') do
    number = number + 1
    local marks = line:match('^%s*(```+)') or line:match('^%s*(~~~+)')
    if marks and not fence then
      fence, is_code = marks, not line:find('{=html}', 1, true)
    elseif marks and marks:find(fence, 1, true) then
      fence, is_code = nil, false
    elseif not is_code then
      local plain = line:gsub('`[^`]*`', ''):gsub('^%s*:::+%s*%f[%l]', '{.')
      for _ in plain:gsub('<', '{.'):gmatch('[{%s]%.' .. name) do
        found:insert({ file = file, number = number, text = line })
      end
    end
  end
  return found
end

--- As in `growth.qmd:12`. With no line, where the source has another number of such tags than the document.
---@param thing Figure|Mention
---@return string
local function place_of(thing)
  local place, lines = thing.place, pandoc.List()
  local files = place and place.chapter.sources or quarto and { quarto.doc.input_file } or PANDOC_STATE.input_files
  for _, file in ipairs(files) do
    lines:extend(lines_with(file, thing.tag))
  end
  local id = thing.outer and thing.outer.identifier or ''
  local line = place and #lines == place.chapter.counts[thing.tag] and lines[place.nth]
    or #lines == 1 and lines[1]
    or lines:find_if(function(one)
      return one.text:find(id == '' and thing.start or id, 1, true)
    end)
  local file = line and line.file or files[1] or '-'
  file = quarto and quarto.project.directory and pandoc.path.make_relative(file, quarto.project.directory) or file
  return line and ('%s:%d'):format(file, line.number) or file
end

---@param level string
---@param message string
---@param thing (Figure|Mention)?
local function say(level, message, thing)
  local about = thing and ('%s: %s: '):format(place_of(thing), thing.start:sub(1, 200)) or ''
  io.stderr:write(('[%s] demography-elements: %s%s\n'):format(level, about, message))
end

---@param message string
---@param thing (Figure|Mention)?
local function warn(message, thing)
  say('WARNING', message, thing)
end

--- Quarto's `error` only prints, and goes on to write the book.
---@param message string
---@param thing (Figure|Mention)?
local function stop(message, thing)
  say('ERROR', message, thing)
  os.exit(1)
end

return { stop = stop, warn = warn }
