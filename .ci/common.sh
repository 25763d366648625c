# What the CI scripts share. They source it.
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDTERMINALLOGGER=off

step() {
    printf '\n== %s\n' "$1"
}

# Installs Debian packages.
install() {
    local root=()
    ((EUID == 0)) || root=(sudo)
    "${root[@]}" apt-get update -qq
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" >/dev/null
}

# Installs Debian packages unless a command is there: need COMMAND PACKAGE...
need() {
    command -v "$1" >/dev/null || install "${@:2}"
}
