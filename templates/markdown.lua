-- pandoc filter for Markdown cells: what is not Markdown stays text, and nothing is fetched from elsewhere.

function RawInline(raw)
  if raw.text:match("^<br%s*/?>$") then return pandoc.LineBreak() end
  if raw.text:match("^<!%-%-") then return {} end
  return pandoc.Str(raw.text)
end

function RawBlock(raw)
  if raw.text:match("^%s*<!%-%-.*%-%->%s*$") then return {} end
  return pandoc.Para({ pandoc.Str(raw.text) })
end

function Image(image) return image.caption end

function Link(link)
  if link.target:match("^https?://") or link.target:match("^mailto:") then return link end
  return link.content
end

-- Subscripts are upright, as in the calculation's own lines.
function Math(math)
  if math.text:find("\\text") then return math end
  math.text = math.text:gsub("([^\\])_{([%w,.]+)}", "%1_{\\text{%2}}"):gsub("([^\\])_(%a)", "%1_{\\text{%2}}")
  return math
end
