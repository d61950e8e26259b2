# shellcheck shell=bash
# What the scripts in this folder share. They all run from the repository's root.
shopt -s inherit_errexit
export PATH=$PATH:/usr/sbin:/sbin
export LC_ALL=C.UTF-8
umask 022

SITE=http://127.0.0.1:8080
PASSWORD=only-for-the-deployment-check

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

pass() { echo "ok: $*"; }

# No proxy or .curlrc of the machine may come between a check and its server.
curl() { command curl -q --noproxy '*' --globoff --silent --show-error --max-time 120 "$@"; }

sign_in() { TOKEN=$(curl -f -u "admin:$PASSWORD" -X POST "$SITE/api/tokens" | jq -er .token); }

api() { curl -f -H "Authorization: Bearer $TOKEN" "$@"; }

# Takes a folder and the jar. What is written below the folder ends with the mount namespace.
enter_scratch() {
  [ $$ = 1 ] || fail "Start this through .ci/deploy/run, which keeps it away from the host."
  export SCRATCH=$1
  mount -t tmpfs -o mode=755 scratch "$SCRATCH"
  mkdir "$SCRATCH/context"
  install -m 644 "$2" "$SCRATCH/context/vitrine.jar"
}

# From here on, changes to a folder of the host go to the scratch folder.
shadow() {
  local layer=$SCRATCH/layers$1
  mkdir -p "$layer"/{upper,work}
  mount -t overlay -o "lowerdir=$1,upperdir=$layer/upper,workdir=$layer/work" overlay "$1"
}

# Prints the named logs if the script ends with a failure.
show_on_failure() {
  logs=("$@")
  trap '[ $? = 0 ] || tail -v -n 40 "${logs[@]}" 2>/dev/null | cut -c 1-300 >&2' EXIT
}

# Takes the server's process id and an address that it will answer.
await_server() {
  local deadline=$((SECONDS + 180))
  until curl -f -o /dev/null "$2" 2>/dev/null; do
    kill -0 "$1" 2>/dev/null || fail "The server ended before $2 answered."
    [ "$SECONDS" -lt "$deadline" ] || fail "$2 did not answer within three minutes."
    sleep 0.5
  done
}

# Takes a process id and the seconds that it may need after SIGTERM.
terminate() {
  local deadline=$((SECONDS + $2))
  kill -TERM "$1"
  while kill -0 "$1" 2>/dev/null; do
    [ "$SECONDS" -lt "$deadline" ] || fail "The server still runs $2 s after SIGTERM."
    sleep 0.2
  done
}
