#!/bin/sh
# req commands are checked inside scripts too. The last one has a mistake.
set -eu
api=https://api.example.com

if req inspect "$api/health" expect=status:200 under=5s; then
  version=$(req read "$api/releases/latest" as=text)
  req send "$api/announcements" with="{\"version\": \"$version\"}" under=30
fi
