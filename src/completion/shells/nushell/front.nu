def __@ID@_complete [spans: list<string>] {
  let lines = __@ID@_query ($spans | each { str replace -r `^(['"])(.*?)['"]?$` '$2' })
  let prefix = $lines.1? | default ''
  let found = $lines | skip 2 | each { split row "\t" }
  # Given nothing, nushell offers files.
  if $lines.0? == c or ($lines.0? in [f d] and ($found | is-empty)) { return null }
  $found | each {|entry|
    let word = $prefix + $entry.0
    { value: (if $word =~ '^[\w./:=@+-]+$' { $word } else { $word | to json }), description: ($entry.1 | str trim) }
  }
}

@complete __@ID@_complete
export extern "@NAME@" []
