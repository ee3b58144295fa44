#!/usr/bin/env bash
# Times a warm rebuild of 1,000 declared methods, beside the same source with no analyzers, generator or weaver.
source "$(dirname "$0")/builds.sh"

# project NAME PACKAGE PARAMETER-TYPE RESULT-TYPE SETTINGS
project() {
  mkdir "$work/$1"
  for class in $(seq 50); do
    {
      echo "using System; using Units; public static partial class Formulas$class {"
      for method in $(seq 20); do
        echo "[Expects(\"m\", \"s\", \"kg\", Returns = \"J\")] public static $4 Energy$method($3 distance, $3 time, $3 mass)"
        echo "{ var speed = distance / time; return speed > $method ? mass * Math.Pow(speed, 2) : 0; }"
      done
      echo "}"
    } >"$work/$1/Formulas$class.cs"
  done
  make_project "$1" "$2" "$5"
}

project WovenBaseline Units.Expects Magnitude Quantity "$without_analyzers"
project Woven Units.Expects.Fody Magnitude Quantity ""
project GeneratedBaseline Units.Expects double double "$without_analyzers"
project Generated Units.Expects double double ""
time_builds WovenBaseline Woven GeneratedBaseline Generated
compare Woven WovenBaseline
compare Generated GeneratedBaseline
