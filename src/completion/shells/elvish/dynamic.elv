use str

fn query {|program @words|
  if (not (str:contains $program /)) { set program = @NAME@ }
  try { put (env COMPLETE=elvish $program -- $@words 2>/dev/null </dev/null) } catch { put n '' }
}
