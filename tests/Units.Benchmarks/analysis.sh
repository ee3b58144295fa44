#!/usr/bin/env bash
# Times a warm rebuild of a folder of C# whose comments state units, beside the same source without our analyzers.
sources=$(realpath "${1:?Give the folder of a project, whose .cs files need no package.}") || exit 1
source "$(dirname "$0")/builds.sh"

# project NAME SETTINGS
project() {
  mkdir "$work/$1"
  (cd "$sources" && find . -name '*.cs' -not -path './obj/*' -exec cp --parents -t "$work/$1" {} +)
  printf '[*.cs]\nunits.read_doc_comments = true\n' >"$work/$1/.editorconfig"
  local language='<PropertyGroup><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable></PropertyGroup>'
  make_project "$1" Units.Expects "$language$2"
}

project Baseline "$without_analyzers"
project Analysed ""
time_builds Baseline Analysed
compare Analysed Baseline
