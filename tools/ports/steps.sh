# What a port's `test` script is made of. It runs in the project's root, and each step ends by
# adding a line of two counts, passed and failed, to the file $COUNTS.

# check TITLE COMMAND...: a step that passes or fails as a whole.
check() {
  echo "== $1"
  if "${@:2}"; then echo 1 0 >>"$COUNTS"; else echo 0 1 >>"$COUNTS" && echo "FAILED: $1" && false; fi
}

# counted TITLE COMMAND...: a step whose last line holds "N passed" and perhaps "N failed".
counted() {
  local output status passed failed
  echo "== $1"
  output=$("${@:2}" 2>&1)
  status=$?
  sed 's/^/  | /' <<<"$output"
  passed=$(tail -1 <<<"$output" | grep -oE '[0-9]+ passed' | cut -d' ' -f1)
  failed=$(tail -1 <<<"$output" | grep -oE '[0-9]+ failed' | cut -d' ' -f1)
  # It cannot fail, or run nothing, unseen.
  if [ "${failed:-0}" -eq 0 ] && { [ "$status" -ne 0 ] || [ "${passed:-0}" -eq 0 ]; }; then failed=1; fi
  echo "${passed:-0} ${failed:-0}" >>"$COUNTS"
}

# conforms LANGUAGE: its adapter passes our suite in every edition, and the public RC.6 suite if that is at hand.
conforms() {
  local public_suite=${YINI_TEST_SUITE:-../shared/yini-test-suite} table editions=()
  local conform=(node dist/cli.cjs conform --level first-fault --batch --adapter "ports/$1/adapter --batch")
  for table in generated/tables/*.json; do
    [ "$table" = generated/tables/default.json ] || editions+=(--edition "$(basename "$table" .json)")
  done
  counted "$1: our suite" "${conform[@]}" "${editions[@]}" --known-failures ports/known-failures.txt
  if [ -d "$public_suite" ]; then counted "$1: the public suite" "${conform[@]}" --spec rc6 "$public_suite"; fi
}
