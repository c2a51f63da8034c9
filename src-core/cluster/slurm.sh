#!/usr/bin/env bash
# A PhaseUp study for Slurm. Run it with bash: it submits the shards that are missing, and a merge that
# follows them. Shards, logs and results go in a folder beside it.
#
# Set PHASEUP to the path of the phaseup command if it is not on the PATH.
# Add any #SBATCH lines that your cluster needs to these:
#@directives
set -euo pipefail

say() { printf '%s\n' "$*" >&2; }

is_merged() { [[ -e results/$1.json && -e results/$1.phaseup ]]; }

# tasks.txt has one line for each task: its scenario's key, its index and the number of shards.
run_task() {
  local key index count
  read -r key index count < <(sed -n "$(($1 + SLURM_ARRAY_TASK_ID))p" "$plan/tasks.txt")
  exec "$phaseup" run "scenarios/$key.json" --shard "$index/$count" \
    --workers "${SLURM_CPUS_PER_TASK:-1}" --out "shards/$key-$count/$index.shard"
}

# No library is opened, so the node needs neither SQLite's addon nor locks on its network disk.
merge_results() {
  local key index count failed=0
  while read -r key index count <&3; do
    if [[ $index != 1 ]] || is_merged "$key"; then continue; fi
    "$phaseup" merge "shards/$key-$count" --no-save \
      --out "results/$key.json" --export "results/$key.phaseup" || failed=1
  done 3<"$plan/tasks.txt"
  ((failed == 0)) || say 'Some results are not complete. Run the script again to submit what is missing.'
  return $failed
}

if [[ ${1-} == task || ${1-} == merge ]]; then
  phaseup=$2 plan=$3
  if [[ $1 == task ]]; then run_task "$4"; else merge_results; fi
  exit
fi

# The jobs run a copy of this file that ends here.

#@data

digest() { if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | cut -c "1-$1"; }

find_phaseup() {
  if ! phaseup=$(type -P "${PHASEUP:-$(type -P "$written_by" || echo phaseup)}"); then
    say 'The phaseup command was not found. Install it, or set PHASEUP to its path.'
    exit 2
  fi
  [[ $phaseup == /* ]] || phaseup=$PWD/$phaseup
}

write_records() {
  local k
  for k in "${!record_digests[@]}"; do
    mkdir -p records
    printf '%s' "${records[k]}" >record.part && mv record.part "records/${record_digests[k]}"
  done
}

scenario_json() { printf '%s' "${settings[$1]%\}},\"layout\":${layouts[${layout_of[$1]}]}}"; }

# The digest of a scenario without its name and its note of times, on which no number depends.
run_digest() { sed -E 's/"name":"([^"\\]|\\.)*",//; s/,"timesS":[{][^}]*[}]//' | digest 64; }

# A key ends in its scenario's digest, so a changed scenario never meets the shards of the old one.
# But another release may have named the very same run otherwise. That run then keeps its key, and so its shards.
find_keys() {
  local k file key wanted found_keys=() found_runs=() place
  for k in "${!labels[@]}"; do keys[k]=${labels[k]}-$(scenario_json "$k" | digest 10); done
  for file in scenarios/*.json; do
    key=${file#scenarios/} key=${key%.json}
    if [[ -f $file && $key != *[!a-z0-9-]* && " ${keys[*]} " != *" $key "* ]]; then
      found_keys+=("$key") found_runs+=("$(run_digest <"$file")")
    fi
  done
  for k in "${!keys[@]}"; do
    if [[ -e scenarios/${keys[k]}.json ]] || ((${#found_runs[@]} == 0)); then continue; fi
    wanted=$({ scenario_json "$k" && echo; } | run_digest)
    for place in "${!found_runs[@]}"; do
      if [[ ${found_runs[place]} == "$wanted" ]]; then
        keys[k]=${found_keys[place]} found_runs[place]=taken
        break
      fi
    done
  done
}

# An estimate changes between releases, and with it the number of shards. A run that was begun keeps its own
# number, unless that makes its tasks over twice as long as those that the time limit was set for.
shard_count() {
  local key=$1 planned=$2 begun count
  if ((shards_chosen == 0)) && [[ ! -d shards/$key-$planned ]]; then
    for begun in "shards/$key"-*; do
      count=${begun#"shards/$key-"}
      if [[ $count =~ ^[0-9]+$ ]] && ((2 * count >= planned)); then echo "$count" && return; fi
    done
  fi
  echo "$planned"
}

write_plan() {
  local k keys=() key count index tasks=''
  find_keys
  for k in "${!keys[@]}"; do
    key=${keys[k]} count=$(shard_count "${keys[k]}" "${shards[k]}")
    mkdir -p scenarios "shards/$key-$count"
    [[ -e scenarios/$key.json ]] || { { scenario_json "$k" && echo; } >scenario.part && mv scenario.part "scenarios/$key.json"; }
    for ((index = 1; index <= count; index++)); do tasks+="$key $index $count"$'\n'; done
  done
  plan=plans/$(printf '%s' "$PWD $tasks" | digest 10)
  mkdir -p "$plan" logs results
  [[ -e $plan/tasks.txt ]] || { printf '%s' "$tasks" >"$plan/part" && mv "$plan/part" "$plan/tasks.txt"; }
}

# A shard's first line ends in the digest of the rest.
is_whole() {
  local first
  [[ -f $1 ]] && read -r first <"$1" && [[ ${first##* } == "$(tail -n +2 "$1" | digest 64)" ]]
}

# A job's comment is its offset: that plus a task's index in its array is the task's line in tasks.txt.
submit() {
  local name=$folder-${plan#plans/} queue key index count task=0 offset
  local active=() missing=() submitted=0 waiting=0 unmerged=0
  sed '/^# The jobs run a copy/q' "$script" >"$plan/job.sh"
  queue=$(squeue --noheader --array --user="$(id -un)" --name="$name" --states=PD,CF,R,S --format='%k %K')
  while read -r offset index; do
    if [[ $offset =~ ^[0-9]+$ && $index =~ ^[0-9]+$ ]]; then active[offset + index]=1; fi
  done <<<"$queue"

  while read -r key index count; do
    offset=$((task / array_size * array_size + 1 - first_index)) task=$((task + 1))
    if is_merged "$key"; then continue; fi
    unmerged=1
    if [[ ${active[task]-} ]]; then
      waiting=$((waiting + 1))
    elif ! is_whole "shards/$key-$count/$index.shard"; then
      missing[offset]+=,$((task - offset)) submitted=$((submitted + 1))
    fi
  done <"$plan/tasks.txt"

  if ((unmerged == 0)); then
    say "Nothing is missing. The results are in $PWD/results"
    return
  fi
  for offset in "${!missing[@]}"; do
    sbatch --job-name="$name" --comment="$offset" --array="${missing[offset]#,}" \
      --output='logs/task-%A_%a.log' "$plan/job.sh" task "$phaseup" "$plan" "$offset" || {
      say "Slurm refused a job array. If it calls the array invalid, the cluster allows fewer than $array_size tasks in one:"
      say 'see "scontrol show config | grep -i array", and write the script again with that array size (--array-size).'
      exit 1
    }
  done
  # A singleton waits for every earlier job of its name, however they end.
  sbatch --job-name="$name" --dependency=singleton --cpus-per-task=1 \
    --output='logs/merge-%j.log' "$plan/job.sh" merge "$phaseup" "$plan"
  say "Submitted $submitted of $task tasks ($((task - submitted - waiting)) done, $waiting under way) and the merge."
  say "The results will be in $PWD/results"
}

(($# == 0)) || { say "Usage: bash $0"; exit 2; }
find_phaseup
[[ $0 == /* ]] && script=$0 || script=$PWD/$0
# Given to sbatch itself, this file runs from Slurm's spool folder.
[[ $script == */slurm_script ]] || cd "${script%/*}"
[[ -d $folder || ! -d $former_folder ]] || folder=$former_folder
mkdir -p "$folder"
cd "$folder"
write_records
write_plan
submit
