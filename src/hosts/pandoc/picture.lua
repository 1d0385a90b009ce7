-- Writes a figure as a picture with its caption.

---@param figure Figure
---@return Block[]
return function(figure)
  local outcome = figure.outcome
  local file = ('%s-%s.svg'):format(figure.tag, pandoc.utils.sha1(outcome.picture):sub(1, 12))
  pandoc.mediabag.insert(file, 'image/svg+xml', outcome.picture)

  local id = figure.start:match('%sid="([^"]*)"') or ''
  local caption = figure.caption or pandoc.Inlines(outcome.caption)
  local alternative = pandoc.Inlines(outcome.alternative)
  if #caption == 0 then
    return { pandoc.Para(pandoc.Image(alternative, file, '', { id = id })) }
  end
  if pandoc.Figure then
    local image = pandoc.Plain(pandoc.Image(alternative, file))
    return { pandoc.Figure({ image }, { long = { pandoc.Plain(caption) } }, { id = id }) }
  end
  -- Before Pandoc 3, a figure is a lone image with this title.
  return { pandoc.Para(pandoc.Image(caption, file, 'fig:', { id = id, alt = outcome.alternative })) }
end
