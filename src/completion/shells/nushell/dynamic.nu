def __@ID@_query [words: list<string>] {
  try { with-env { COMPLETE: nushell } { run-external "@NAME@" "--" ...($words | skip 1) | complete | get stdout | lines } } catch { [] }
}
