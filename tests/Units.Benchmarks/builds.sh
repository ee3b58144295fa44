# What the benchmarks of build time share. It packs the packages into a folder that is removed at the end.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet pack -v q -o "$work/packages"
export NUGET_PACKAGES=$work/restored
TIMEFORMAT=%R

without_analyzers='<PropertyGroup><UnitsRequireAnalyzers>false</UnitsRequireAnalyzers></PropertyGroup>
<Target Name="Off" BeforeTargets="CoreCompile"><ItemGroup>
  <Analyzer Remove="@(Analyzer->WithMetadataValue(`Filename`, `Units.Expects.Analyzers`))" />
</ItemGroup></Target>'

# make_project NAME PACKAGE SETTINGS: makes a project of the sources in $work/NAME, and builds it once.
make_project() {
  cat >"$work/$1/$1.csproj" <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <RestoreAdditionalProjectSources>$work/packages</RestoreAdditionalProjectSources>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="$2" Version="1.*" /></ItemGroup>
  $3
</Project>
PROJECT
  dotnet build "$work/$1" -v q >"$work/log" || { cat "$work/log"; exit 1; }
}

# time_builds NAME...: edits and builds each 21 times. They take turns, so that a busy moment slows them all.
time_builds() {
  for round in $(seq 21); do
    for name in "$@"; do
      echo "// $round" >>"$work/$name/Edited.cs"
      { time dotnet build "$work/$name" --no-restore -v q >"$work/log"; } 2>>"$work/$name.times"
    done
  done
}

# The first ten rounds only warm the compiler server.
median() { tail -11 "$work/$1.times" | sort -n | sed -n 6p; }

# compare NAME BASELINE
compare() {
  awk -v name="$1" -v with="$(median "$1")" -v without="$(median "$2")" \
    'BEGIN { printf "%s: %.2f s beside %.2f s, ratio %.2f\n", name, with, without, with / without }'
}
