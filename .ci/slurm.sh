#!/usr/bin/env bash
# Runs the job-array scripts on a private single-node Slurm, cancels a task and submits it again
# while the others still run:
# slurm.sh SCRATCH_FOLDER
set -euo pipefail
state=$1/slurm
mkdir -p "$state/controller" "$state/node"
export SLURM_CONF=$state/slurm.conf EVOLV=$PWD/evolv CPUS=1
submit=$PWD/examples/slurm/submit
pattern=$PWD/examples/patterns/feed-forward.toml
cd "$state"

cat > "$SLURM_CONF" << END
ClusterName=evolv
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=26817
SlurmdPort=26818
SlurmUser=root
AuthType=auth/none
CredType=cred/none
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/controller.pid
SlurmdPidFile=$state/node.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8192
PartitionName=all Nodes=localhost Default=YES State=UP
END
slurmctld -D > controller.log 2>&1 &
controller=$!
slurmd -D -N localhost > node.log 2>&1 &
node=$!
trap 'scancel --user "$(id -un)" || true; kill "$controller" "$node"; wait' EXIT

await() {
  for _ in $(seq 900); do
    if "$@"; then return; fi
    sleep 0.2
  done
  echo "gave up waiting for: $*" >&2
  tail -n 20 ./*.log ./*.out >&2
  exit 1
}
is_idle() { [ "$(sinfo -h -o %t 2> /dev/null)" = idle ]; }
is_drained() { [ -z "$(squeue -h)" ]; }
has_ended() { [ -z "$(squeue -h -j "$1")" ]; }
has_begun() { grep -qs $'\tend\t' shared/journal/2-of-3.log; }

await is_idle
jobs=$(EVOLV_OPTS=-XX:+PrintCommandLineFlags "$submit" shared 3 --starts 120)
array=${jobs% *}
# Task 3 is held back until task 2 has been cancelled, submitted again and finished.
scontrol hold "${array}_3"
await has_begun
scancel "${array}_2"
again=$(TASKS=2 SBATCH_MEM_PER_CPU=800 EVOLV_OPTS=-XX:+PrintCommandLineFlags "$submit" shared 3 --starts 120)
await has_ended "${again% *}"
[ "$(squeue -h -j "${again#* }" -o %T)" = PENDING ]
[ ! -e shared/report.html ]
status=0
"$EVOLV" analyze shared 2> refusal.log || status=$?
[ "$status" = 2 ]
grep -E 'in shards? (1/3, )?3/3;' refusal.log

scontrol release "${array}_3"
"$EVOLV" search --starts 120 --out whole
await is_drained
grep -h Resuming ./*.out
grep -hq 'Searching on 1 thread' ./*.out
grep -hq -- "-XX:MaxHeapSize=$((640 << 20)) " "slurm-${array}_1.out"
grep -hq -- "-XX:MaxHeapSize=$((472 << 20)) " "slurm-${again% *}_2.out"
grep -hq -- "-XX:MaxHeapSize=$((472 << 20)) " "slurm-${again#* }.out"
[ -s shared/report.html ]
cmp shared/solutions.csv whole/solutions.csv

experiment=(--lineages 6 --mutations 300)
"$submit" --evolve shared sharded 2 "${experiment[@]}"
"$EVOLV" evolve whole "${experiment[@]}" --out at-once > /dev/null
await is_drained
[ -s sharded/journal/2-of-2.log ] && [ ! -e sharded/journal/1-of-1.log ] || exit 1
cmp sharded/lineages.csv at-once/lineages.csv
[ -s sharded/report.html ]

# Shard 2 is never submitted, so the last job has to finish its topologies.
screen=(--target AND --starts 8 --top 1 --top-starts 20)
TASKS=1,3 "$submit" --screen "$pattern" screened 3 "${screen[@]}"
"$EVOLV" screen "$pattern" "${screen[@]}" --out screened-at-once > /dev/null
await is_drained
for shard in 1-of-3 3-of-3 1-of-1; do
  grep -q $'\tdone\t' "screened/journal/$shard.log"
done
for file in screen.csv best.csv motifs.csv top.csv report.html; do
  cmp "screened/$file" "screened-at-once/$file"
done
