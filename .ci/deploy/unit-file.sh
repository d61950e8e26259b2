# shellcheck shell=bash
# Reads the [Service] section of the unit.

unit_lines() { sed -n '/^\[Service\]/,/^\[/{/^[A-Za-z]/p}' deploy/vitrine.service; }

# Every value of a setting that may be repeated, one a line.
unit_values() { unit_lines | sed -n "s/^$1=//p"; }

# The value that counts, which is the last.
unit_value() { unit_values "$1" | tail -n 1; }

# A line that the check would pass over could break the real service unnoticed.
require_known_settings() {
  local line
  while read -r line; do
    case $line in
      *[\"\'\\%\$]*) fail "The check does not expand quotes, escapes or variables: $line" ;;
      User=* | StateDirectory=* | StateDirectoryMode=* | Environment=* | EnvironmentFile=*) ;;
      ExecStart=/* | SuccessExitStatus=* | TimeoutStopSec=* | LimitNOFILE=* | Restart=*) ;;
      NoNewPrivileges=true | ProtectSystem=strict | ProtectHome=true | PrivateTmp=true) ;;
      *) fail "The check does not know how to apply this line of the unit: $line" ;;
    esac
  done < <(unit_lines)
}
