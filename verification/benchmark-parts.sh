#!/usr/bin/env bash
# What verification/benchmark times: each function part_GROUP_NAME is one comparison.
# shellcheck disable=SC2034,SC2154 # it shares variables with that script, which reads it

models=verification/benchmark-models
accurate=(-epsilon 1e-10 -maxiters 1000000)

# -------------------------------------------------------------------------------------------- solve

# analyse WORK MODEL OPTION...: one property. Sets ours (the seconds) and value.
analyse() {
  measure "$1" Hornet '"value"' "$hornet" analyse "${@:2}" --json
  ours=$seconds
  value=$(sed -nE 's/.*"value": *([^, }]+).*/\1/p' "$work/out")
}

# against_prism WORK GOAL MODEL METHOD OPTION...: PRISM answers the same on its own model.
against_prism() {
  local what="$1: speed over PRISM's"
  has "${examples:+$examples/$3}" "$what" || return 0
  measure "$1" "PRISM -sparse${4:+ $4}" '^Result: ' \
    "$prism" "$examples/$3" -sparse ${4:+"$4"} "${@:5}"
  if $stopped; then
    what+=', at least'
  else
    holds "($(printed Result:) / $value - 1) ^ 2 < 1e-5 ^ 2" ||
      fail "$1: PRISM's $(printed Result:) is not our $value"
  fi
  figure "$what" "$seconds / $ours" ${2:+'>='} ${2:+"$2"}
}

part_solve_kanban() {
  local cards what smaller
  for cards in $(sized '4 5' '1 2'); do
    what="kanban, cards=$cards, long-run reward" smaller=${ours-}
    analyse "$what" examples/kanban.hornet --const "cards=$cards" --time continuous --property cell1
  done
  figure "$what: MB" "$megabytes" '<' 1000
  figure "$what: time over that for one card less" "$ours / $smaller" '<=' 10
  against_prism "$what" 2 kanban/kanban.sm -gs -const "t=$cards" "${accurate[@]}" \
    -pf 'R{"tokens_cell1"}=? [ S ]'
}

part_solve_cluster() {
  local n what
  n=$(sized 128 4) what="cluster, n=$n, long-run probability"
  analyse "$what" examples/cluster.hornet --const "n=$n" --property long_run_premium
  against_prism "$what" 1 cluster/cluster.sm -gs -const "N=$n" "${accurate[@]}" \
    -pf 'S=? [ "premium" ]'
}

part_solve_transient() {
  local n what
  n=$(sized 16 2) what="cluster, n=$n, probability by time 2000"
  analyse "$what" examples/cluster.hornet --const "n=$n" --property outage_by_2000
  against_prism "$what" 1 cluster/cluster.sm '' -const "N=$n" -pf 'P=? [ F<=2000 !"minimum" ]'
}

part_solve_polling() {
  local n what
  n=$(sized 15 4) what="polling, n=$n, long-run probability"
  analyse "$what" "$models/polling.hornet" --const "n=$n" --property first_waits
  against_prism "$what" '' "polling/poll$n.sm" -gs "${accurate[@]}" \
    -pf 'S=? [ s1=1 & !(s=1 & a=1) ]'
}

# PRISM's forward Gauss-Seidel does not converge here; the backward one does.
part_solve_tandem() {
  local c what
  c=$(sized 707 7) what="tandem, c=$c, long-run reward"
  analyse "$what" "$models/tandem.hornet" --const "c=$c" --property mean_customers
  against_prism "$what" '' tandem/tandem.sm -bgs -const "c=$c" "${accurate[@]}" -pf 'R=? [ S ]'
}

# ------------------------------------------------------------------------------------------ explore

# explore MODEL CONSTANT OPTION...: sets what, ours (the seconds) and states.
explore() {
  what="explore $(basename "$1" .hornet), $2${3:+ ${*:3}}"
  measure "$what" Hornet '^states +[0-9]+$' "$hornet" explore "$1" --const "$2" "${@:3}"
  ours=$seconds states=$(printed states)
}

# search WORK TOOL FILE SORT CAP: Maude's exhaustive search of the game, which must find our states.
search() {
  states=$("$hornet" explore examples/battle-of-sexes-capped.hornet --const "cap=$5" |
    awk '$1 == "states" { print $2 }')
  input=$work/commands
  printf 'search init =>* S:%s such that false .\nq\n' "$4" >"$input"
  measure "$1" "$2" "^states: $states " "$maude" -no-banner -no-advise "$3"
  input=/dev/null
}

# search_by_hand CAP: the hand-written theory, in a copy with that cap and our start rates. Maude
# before 3.3 has no generated-by, and including does as well.
search_by_hand() {
  local theory=$work/rewpt/algPT/EHornets/WFN.maude
  rm -rf "$work/rewpt" && cp -RL "$rewpt" "$work/rewpt"
  find "$work/rewpt" -name '*.maude' -exec sed -i.old 's/generated-by/inc/g' {} +
  sed -i.old -E "s/(eq MaxRate =) [0-9.]+/\1 $1.0/; s/(= a\(\"[ab]\", [01],) [0-9.]+/\1 1.0/g" "$theory"
  search "search battle-of-sexes-capped, cap=$1" 'Maude, hand-written theory' "$theory" Marking "$1"
}

part_explore_kanban() {
  local cards
  cards=$(sized 5 2)
  explore examples/kanban.hornet "cards=$cards"
  figure "$what: MB" "$megabytes" '<' 500
  if has "$dspn" "$what: speed over DSPN-Tool's"; then
    "$hornet" greatspn examples/kanban.hornet --const "cards=$cards" -o "$work/net" >/dev/null
    measure "$what" DSPN-Tool "\\<$states\\>" "$dspn" -load "$work/net/kanban" -nv -new-trg
    figure "$what: speed over DSPN-Tool's" "$seconds / $ours" '>=' 12
  fi
  if has "${examples:+$examples/kanban/kanban.sm}" "$what: speed over PRISM's symbolic count"; then
    measure "$what" 'PRISM, symbolic' "^States: +$states " \
      "$prism" "$examples/kanban/kanban.sm" -const "t=$cards"
    figure "$what: speed over PRISM's symbolic count" "$seconds / $ours"
    cards=$(sized 7 3)
    measure "explore kanban, cards=$cards" 'PRISM, symbolic' '^States: ' \
      "$prism" "$examples/kanban/kanban.sm" -const "t=$cards"
  fi
}

part_explore_game() {
  local speed
  explore examples/battle-of-sexes-capped.hornet "cap=$(sized 2000 40)"
  speed="$states / $ours"
  figure "$what: MB" "$megabytes" '<' 1500
  has "$rewpt" "$what: states/s over the hand-written theory's" || return 0
  search_by_hand "$(sized 250 20)" # it would need a quarter of an hour for cap 2000
  figure "$what: states/s over the hand-written theory's" "$speed * $seconds / $states" '>=' 200
}

part_explore_fleet() {
  explore examples/fleet.hornet "robots=$(sized 12 3)"
  figure "$what: million states/s" "$states / $ours / 1e6" '>=' 0.5
  figure "$what: MB" "$megabytes" '<' 2000
}

# What the others lack: large net-tokens, ever new structures, splits and wide synchronisation.
part_explore_shapes() {
  local model runs=1
  for model in $(sized 'big-tokens rebuilding splitting synchronised' splitting); do
    measure "explore $model" Hornet '^states ' "$hornet" explore "$models/$model.hornet"
    figure "explore $model: states/s" "$(printed states) / $seconds"
  done
}

# ------------------------------------------------------------------------------------------- export

# export_to BACKEND EXAMPLE CONSTANT KILOBYTES
export_to() {
  local what="$1 $2, $3" largest
  rm -rf "$work/export"
  measure "$what" Hornet "$2" "$hornet" "$1" "examples/$2.hornet" --const "$3" -o "$work/export"
  largest=$(for file in "$work"/export/*; do wc -c <"$file"; done | sort -n | tail -n 1)
  figure "$what: seconds" "$seconds" '<' 3
  figure "$what: kB of the largest file" "$largest / 1000" '<' "$4"
}

part_export_adaptive() {
  export_to prism battle-of-sexes "limit=$(sized 1000 100)" 20
  export_to greatspn battle-of-sexes "limit=$(sized 1000 100)" 200
  export_to prism battle-of-sexes-capped "cap=$(sized 4000 10)" 20
  export_to greatspn battle-of-sexes-capped "cap=$(sized 4000 10)" 200
}

part_export_published() {
  local backend
  for backend in prism greatspn; do
    export_to "$backend" cluster "n=$(sized 16 2)" 200
    export_to "$backend" production-lines "lines=$(sized 3 1)" 200
  done
}

part_export_startup() {
  local form
  for form in maude prism 'prism --explicit' greatspn 'greatspn --coloured'; do
    # shellcheck disable=SC2086 # a form is a command and perhaps an option
    measure "$form product-rule" Hornet product-rule \
      "$hornet" $form examples/product-rule.hornet -o "$work/startup/${form// /}"
  done
}

# -------------------------------------------------------------------------------------------- build

# build WORK EXAMPLE OURS THEIRS CONSTANT OPTION...: PRISM's default engine builds both models.
build() {
  local what="$1: PRISM's time on our export over that on the hand-written model" theirs
  has "$4" "$what" || return 0
  measure "$1" 'PRISM, hand-written model' '^States: ' "$prism" "$4" -const "$5"
  theirs=$seconds states=$(printed States:)
  "$hornet" prism "examples/$2.hornet" --const "$3" "${@:6}" -o "$work/build" >/dev/null
  measure "$1" 'PRISM, our export' "^States: +$states " "$prism" "$work/build/$2.prism"
  figure "$what" "$seconds / $theirs" '<=' 2
}

part_build_game() {
  local cap
  cap=cap=$(sized 500 20)
  build "build battle-of-sexes-capped, $cap" battle-of-sexes-capped "$cap" \
    "${prism:+$models/game.prism}" "$cap"
}

part_build_kanban() {
  local cards
  cards=$(sized 8 2)
  build "build kanban, cards=$cards" kanban "cards=$cards" \
    "${examples:+$examples/kanban/kanban.sm}" "t=$cards" --time continuous
}

# ----------------------------------------------------------------------------------------- symmetry

# Sets idle and idle_megabytes: what a model of five states takes, which no state is charged for.
idle() {
  measure 'explore product-rule' Hornet '^states +5$' "$hornet" explore examples/product-rule.hornet
  idle=$seconds idle_megabytes=$megabytes
}

# orbit_cost MODEL PLAIN REDUCED: the model with orbits is the larger one, so that both take a while.
orbit_cost() {
  local plain
  explore "$1" "$2"
  plain="($ours - $idle) / $states"
  explore "$1" "$3" --symmetry
  $small || figure "$what: time for an orbit over that for a state at $2" \
    "($ours - $idle) / $states / ($plain)" '<=' 5
}

part_symmetry_orbits() {
  idle
  orbit_cost examples/production-lines.hornet "lines=$(sized 13 2)" "lines=$(sized 17 3)"
  orbit_cost examples/philosophers.hornet "n=$(sized 17 4)" "n=$(sized 19 5)"
}

# flag_cost MODEL CONSTANT
flag_cost() {
  local plain all
  explore "$1" "$2"
  plain=$ours all=$states
  explore "$1" "$2" --symmetry
  [ "$states" = "$all" ] || fail "$what has merged states"
  figure "$what: time over that without the flag" "$ours / $plain" '<=' 1.1
}

part_symmetry_none() {
  flag_cost examples/kanban.hornet "cards=$(sized 5 2)"
  flag_cost "$models/polling.hornet" "n=$(sized 16 4)"
}

part_symmetry_large() {
  local racks what
  racks=$(sized 6 2) what="analyse racks, racks=$racks --symmetry"
  analyse "$what" "$models/racks.hornet" --const "racks=$racks" --symmetry
  figure "$what: states of the plain chain" "3 ^ (5 * $racks)" '>' 1e9
  figure "$what: seconds" "$ours" '<' 60
}

# -------------------------------------------------------------------------------------------- other

part_other_simulate() {
  local steps what
  steps=$(sized 50000000 100000) what="simulate kanban, cards=20, $steps steps, one thread"
  measure "$what" Hornet busy1 "$hornet" simulate examples/kanban.hornet --const cards=20 \
    --threads 1 --runs 10 --property "R{busy1}=? [ C<=$((steps / 10)) ]"
  figure "$what: million steps/s" "$steps / $seconds / 1e6" '>=' 5
}

part_other_maude() {
  local cap what
  cap=$(sized 125 20) what="search battle-of-sexes-capped, cap=$cap"
  has "$rewpt" "$what: our theory's speed over the hand-written one's" || return 0
  "$hornet" maude examples/battle-of-sexes-capped.hornet --const "cap=$cap" -o "$work" >/dev/null
  search "$what" 'Maude, our theory' "$work/battle-of-sexes-capped.maude" State "$cap"
  ours=$seconds
  search_by_hand "$cap"
  figure "$what: our theory's speed over the hand-written one's" "$seconds / $ours" '>=' 0.5
}

# ------------------------------------------------------------------------------------------ scaling

# scale EXAMPLE SMALLER LARGER
scale() {
  local constant time=() memory=() sizes=()
  idle
  for constant in "$2" "$3"; do
    explore "examples/$1.hornet" "$constant" --max-states 100000000
    sizes+=("$states")
    time+=("($ours - $idle) / $states")
    memory+=("($megabytes - $idle_megabytes) / $states")
  done
  what="$1 with $((sizes[1] / sizes[0])) times the states"
  $small || figure "$what: growth of time per state" "(${time[1]}) / (${time[0]})" '<=' 2
  $small || figure "$what: growth of memory per state" "(${memory[1]}) / (${memory[0]})" '<=' 2
}

part_scaling_kanban() { scale kanban "cards=$(sized 5 1)" "cards=$(sized 7 2)"; }
part_scaling_game() { scale battle-of-sexes-capped "cap=$(sized 1500 10)" "cap=$(sized 4800 30)"; }
part_scaling_fleet() { scale fleet "robots=$(sized 9 2)" "robots=$(sized 12 3)"; }
