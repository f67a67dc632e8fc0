_@ID@_query() {
  local program=@NAME@
  [[ $1 == */* ]] && program=${1/#\~/$HOME}
  COMPLETE=@SHELL@ command "$program" -- "${@:2}" 2>/dev/null </dev/null
}
