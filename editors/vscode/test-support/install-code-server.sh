#!/bin/sh
# Installs code-server, which is VS Code served to a browser, into the folder given.
# It needs Node 20 with its headers, Python and a C++ compiler.
set -eu

VERSION=4.100.3
node_home=$(node -p 'path.resolve(process.execPath, "../..")')

mkdir -p "$1"
cd "$1"
npm pack --silent "code-server@$VERSION"
tar -xzf "code-server-$VERSION.tgz" --strip-components=1
rm "code-server-$VERSION.tgz"

# Their own install scripts download binaries, and build a terminal and a search that no test uses.
for folder in . lib/vscode lib/vscode/extensions; do
  (cd "$folder" && npm install --omit=dev --ignore-scripts --no-audit --no-fund)
done

export npm_config_nodedir="$node_home" npm_config_build_from_source=true
npm rebuild argon2
(cd lib/vscode && npm rebuild @vscode/spdlog native-watchdog)
touch installed
