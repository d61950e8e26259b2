# shellcheck shell=bash
# Compares an answer through nginx with Vitrine's own.

FRONT=http://127.0.0.1
compared=0
differing=0

# Takes a name for the answer's files, then curl's arguments.
fetch() {
  local name=$1
  shift
  : >"$name.body"
  curl -D "$name.head" -o "$name.body" -H 'Host: shop.example' -H 'Accept-Encoding: gzip' "$@"
  [[ " $* " != *" --head "* ]] || : >"$name.body"
}

# Sends what nginx adds, since that counts towards Vitrine's limit on headers.
fetch_direct() {
  local path=$1
  shift
  fetch direct -H 'X-Forwarded-Host: shop.example' -H 'X-Forwarded-For: 127.0.0.1' \
    -H 'X-Forwarded-Proto: http' "$@" "$SITE$path"
}

status_of() { awk '/^HTTP/ { status = $2 } END { print status }' "$1.head"; }

header_of() { sed -n "s/^$2: \(.*\)\r$/\1/Ip" "$1.head"; }

# The status, the headers that do not belong to one connection or moment, and the body's hash.
summary_of() {
  status_of "$1"
  tr -d '\r' <"$1.head" | sed -nE 's/^([^ :]+): */\L\1: /p' |
    grep -vE '^(connection|date|keep-alive|server|transfer-encoding):' | sort
  sha256sum <"$1.body"
}

# Takes a label, the expected status, a path and curl's arguments. It goes on after a
# difference, so that one run shows them all.
compare() {
  local label=$1 status=$2 path=$3
  shift 3
  fetch_direct "$path" "$@"
  # Vitrine judges If-Match itself, so with it the answer is the one that it gives without nginx.
  [ -z "$(header_of direct X-Accel-Redirect)" ] || fetch_direct "$path" "$@" -H 'If-Match: *'
  [ "$(status_of direct)" = "$status" ] || fail "$label: Vitrine answered $(status_of direct)."
  fetch front "$@" "$FRONT$path"
  compared=$((compared + 1))
  if ! diff <(summary_of direct) <(summary_of front) >difference; then
    differing=$((differing + 1))
    echo "DIFFERS: $label, $status (< direct, > through nginx)"
    grep '^[<>]' difference | cut -c 1-160
  fi
}

# Takes a label, a path and curl's arguments, and asks in each way that a client may.
compare_download() {
  local label=$1 etag modified
  shift
  compare "$label" 200 "$@"
  etag=$(header_of direct ETag)
  modified=$(header_of direct Last-Modified)
  compare "$label, again" 200 "$@"
  compare "$label, HEAD" 200 "$@" --head
  compare "$label, a range" 206 "$@" -r 10-99
  compare "$label, resumed" 206 "$@" -r 10- -H "If-Range: $etag"
  compare "$label, past the end" 416 "$@" -r 99999999-
  compare "$label, by ETag" 304 "$@" -H "If-None-Match: $etag"
  compare "$label, by date" 304 "$@" -H "If-Modified-Since: $modified"
  compare "$label, by an old ETag" 200 "$@" -H 'If-None-Match: "old"'
  compare "$label, if unchanged" 412 "$@" -H 'If-Match: "old"'
}

# Prints the largest number below 100,000 for which a command succeeds.
largest() {
  local low=0 high=100000 middle
  while ((high - low > 1)); do
    middle=$(((low + high) / 2))
    if "$@" "$middle" 2>/dev/null; then low=$middle; else high=$middle; fi
  done
  echo "$low"
}
