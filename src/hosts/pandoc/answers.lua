-- Sets the tasks and the questions as a book's exercises: numbered, each with its hint, and with the answers at the chapter's end.
local kit = ...

--- Some blocks, with words before the first paragraph's own.
---@param lead Inline
---@param blocks Block[]
---@return Block[]
local function led_by(lead, blocks)
  local rest = pandoc.List({ table.unpack(blocks) })
  local is_text = rest[1] and (rest[1].t == 'Para' or rest[1].t == 'Plain')
  local first = is_text and rest:remove(1).content or {}
  return pandoc.List({ pandoc.Para(pandoc.List({ lead, pandoc.Space() }) .. first) }) .. rest
end

---@param block Block
---@return boolean
local function starts_chapter(block)
  return block.t == 'Header' and block.level == 1
    or block.t == 'Div' and block.classes:includes('quarto-book-part')
    or block.t == 'RawBlock' and kit.html.book_item(block) ~= nil
end

---@param document Pandoc
---@param mentions Mention[]
---@param words table<string, table<string, string>> By language.
---@return Pandoc
return function(document, mentions, words)
  local done, answers, count, heading = pandoc.List(), pandoc.List(), 0, nil

  ---@param div Div
  ---@return Block[]?
  local function exercise(div)
    local task = mentions[tonumber(div.attributes['demography-mention'])]
    if not task then
      return nil
    end
    count = count + (task.label and 0 or 1)
    local own, blocks = words[task.place.language], pandoc.List()
    local cited = task.label and pandoc.read('@' .. task.label).blocks[1].content
    local name, answer = pandoc.Strong(cited or (own.exercise:gsub('{number}', count))), pandoc.List()
    for _, block in ipairs(div.content) do
      local slot = block.t == 'Div' and block.attributes.slot
      if slot == 'answer' then
        answer:extend(block.content)
      else
        blocks:extend(slot == 'hint' and led_by(pandoc.Emph(own.hintLead), block.content) or { block })
      end
    end
    -- Paper cannot check an answer, so a question always has its value there.
    if task.outcome.answer then
      answer = led_by(pandoc.Span(kit.html.typeset(pandoc.Inlines(task.outcome.answer))), answer)
    end
    if task.outcome.choices then
      blocks:insert(math.min(2, #blocks + 1), pandoc.Para(pandoc.Inlines(task.outcome.choices)))
    end
    if #answer > 0 then
      heading = heading or own.answers
      answers:extend(led_by(name, answer))
    end
    return task.label and blocks or led_by(name, blocks)
  end

  local function end_chapter()
    if heading then
      -- Quarto marks a chapter's file twice, and the first mark is a paragraph.
      local last = done[#done]
      local mark = last.t == 'Para' and last.content[1] and kit.html.book_item(last.content[1]) and done:remove()
      done:insert(pandoc.Header(2, heading, pandoc.Attr('answers-' .. #done, { 'unnumbered' })))
      done:extend(answers .. { mark or nil })
    end
    answers, count, heading = pandoc.List(), 0, nil
  end

  for _, block in ipairs(document.blocks) do
    if starts_chapter(block) then
      end_chapter()
    end
    done:extend(pandoc.Div(block):walk({ Div = exercise }).content)
  end
  end_chapter()
  return pandoc.Pandoc(done, document.meta)
end
