# shellcheck shell=bash
# Where evolv is tried outside the checkout, within the scratch folder $1.
# shellcheck disable=SC2034 # The scripts that read this file use it.
place="$1/a pläce with spaces"
export LC_ALL=C.UTF-8
# As after ssh to a cluster that lacks the laptop's locale.
abroad() { env -u LC_ALL -u LC_CTYPE LANG=xx_XX.UTF-8 "$@"; }
