#!/bin/sh
# Runs the installed Maven if it is 3.8 or newer. Otherwise downloads, checks and keeps the one that
# .mvn/wrapper/maven-wrapper.properties names. MVNW_URL gives another address for the same file.
set -eu

fail() {
  echo "mvnw: $*" >&2
  exit 1
}

has() {
  command -v "$1" >/dev/null 2>&1
}

property() {
  sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/wrapper/maven-wrapper.properties" | tr -d '\r'
}

if has mvn; then
  case "$(mvn --batch-mode --version 2>/dev/null </dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p')" in
    3.[89].* | 3.[1-9][0-9].* | [4-9].*) exec mvn "$@" ;;
  esac
fi

url=${MVNW_URL:-$(property distributionUrl)}
expected=$(property distributionSha512Sum)
[ -n "$expected" ] || fail "maven-wrapper.properties has no distributionSha512Sum"
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists
maven=$cache/maven-$(echo "$expected" | cut -c1-16)

if [ ! -x "$maven/bin/mvn" ]; then
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' INT TERM
  archive=$work/maven.tar.gz

  echo "mvnw: found no Maven 3.8 or newer; downloading $url" >&2
  if has curl; then
    curl --fail --silent --show-error --location --output "$archive" "$url"
  elif has wget; then
    wget --quiet --output-document "$archive" "$url"
  else
    fail "needs curl or wget to download Maven"
  fi || fail "could not download $url; install Maven 3.8 or newer, or set MVNW_URL to a mirror"

  if has sha512sum; then
    actual=$(sha512sum <"$archive")
  elif has shasum; then
    actual=$(shasum -a 512 <"$archive")
  else
    fail "needs sha512sum or shasum to check the download"
  fi
  [ "${actual%% *}" = "$expected" ] || fail "the SHA-512 of $url is ${actual%% *}, not $expected"

  # Renamed into place only when whole, so that an interrupted run leaves no half-unpacked Maven.
  mkdir "$work/maven"
  tar -xzf "$archive" -C "$work/maven" --strip-components=1
  [ -x "$maven/bin/mvn" ] || { rm -rf "$maven" && mv "$work/maven" "$maven"; }
  rm -rf "$work"
fi

exec "$maven/bin/mvn" "$@"
