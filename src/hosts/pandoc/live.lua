-- Writes live figures, and the scripts that they need.

-- reveal.js gives a slide no height of its own. Where :has() is unknown, the figure leaves room for a title.
local SLIDE_STYLES = [[<style>
.reveal [layout="slide"] { max-height: 540px; }
.reveal .slides section:not([hidden]):has(> [layout="slide"]) {
  display: flex !important; flex-direction: column; height: 100%;
}
.reveal .slides section:has(> [layout="slide"]) > [layout="slide"] { flex: 0 1 auto; max-height: 100%; }
</style>]]

--- Countries come before the kit, so that it finds them there and does not fetch them.
---@param figures Figure[]
---@return string[]
local function scripts_for(figures)
  local scripts = pandoc.List({ 'demography-elements.js' })
  for _, figure in ipairs(figures) do
    for file in (figure.outcome and figure.outcome.files or ''):gmatch('[^\n]+') do
      if not scripts:includes(file) then
        scripts:insert(file:match('^countries/') and 1 or #scripts + 1, file)
      end
    end
  end
  return scripts
end

--- Gives a function that writes one figure. The scripts go before the first, which works in any template and in none.
---@param figures Figure[]
---@param meta Meta
---@param beside fun(name: string): string
---@param version string
---@return fun(figure: Figure): Block[]
return function(figures, meta, beside, version)
  local scripts = scripts_for(figures)
  local head = FORMAT:match('revealjs') and SLIDE_STYLES or ''
  local folder = meta['demography-kit'] and pandoc.utils.stringify(meta['demography-kit'])
  if quarto and not folder then
    ---@param name string
    ---@return { name: string, path: string }
    local function in_kit(name)
      return { name = name, path = beside('kit/' .. name) }
    end
    quarto.doc.add_html_dependency({
      name = 'demography-elements',
      version = version,
      scripts = scripts:map(in_kit),
      resources = pandoc.List({ 'embed.html', 'embed.js', 'embed.css' }):map(in_kit),
    })
  else
    folder = (folder or beside('kit')):gsub('\\', '/'):gsub('/$', ''):gsub('"', '%%22')
    for _, script in ipairs(scripts) do
      head = ('%s<script src="%s/%s"></script>'):format(head, folder, script)
    end
  end

  return function(figure)
    local still = figure.outcome and figure.outcome.picture or ''
    local blocks = pandoc.List({ pandoc.RawBlock('html', head .. figure.start .. still .. figure.inside) })
    head = ''
    if figure.caption then
      blocks:insert(pandoc.Plain(pandoc.Span(figure.caption, { slot = 'caption' })))
    end
    blocks:insert(pandoc.RawBlock('html', '</' .. figure.tag .. '>'))
    return blocks
  end
end
