#!/usr/bin/env bash
# Times a warm rebuild of a folder of C# whose comments state units, beside the same source without our analyzers.
set -euo pipefail
source=$(realpath "${1:?Give the folder of a project, whose .cs files need no package.}")
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet pack -v q -o "$work/packages"
export NUGET_PACKAGES=$work/restored
TIMEFORMAT=%R

# project NAME SETTINGS
project() {
  mkdir "$work/$1"
  (cd "$source" && find . -name '*.cs' -not -path './obj/*' -exec cp --parents -t "$work/$1" {} +)
  printf '[*.cs]\nunits.read_doc_comments = true\n' >"$work/$1/.editorconfig"
  cat >"$work/$1/$1.csproj" <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <RestoreAdditionalProjectSources>$work/packages</RestoreAdditionalProjectSources>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="Units.Expects" Version="1.*" /></ItemGroup>
  $2
</Project>
PROJECT
  dotnet build "$work/$1" -v q >"$work/log" || { cat "$work/log"; exit 1; }
}

off='<Target Name="Off" BeforeTargets="CoreCompile"><ItemGroup><Analyzer Remove="@(Analyzer->WithMetadataValue(`Filename`, `Units.Expects.Analyzers`))" /></ItemGroup></Target>'
project Without "$off"
project With ""

# The projects take turns, so that a busy moment slows both. The first six rounds warm the compiler server.
for round in $(seq 13); do
  for name in Without With; do
    echo "// $round" >>"$work/$name/Edited.cs"
    { time dotnet build "$work/$name" --no-restore -v q >"$work/log"; } 2>>"$work/$name.times"
  done
done

median() { tail -7 "$work/$1.times" | sort -n | sed -n 4p; }
awk -v with="$(median With)" -v without="$(median Without)" 'BEGIN { printf "%.2f s beside %.2f s, ratio %.2f\n", with, without, with / without }'
