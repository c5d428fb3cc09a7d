#!/usr/bin/env bash
#SBATCH --job-name=evolv-search
#SBATCH --requeue
# One shard of a search: search.sbatch EVOLV OUT SHARDS [SEARCH_FLAG...]

# The heap gets three quarters of the job's megabytes, less 128 for Java's own code and classes.
memory=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
if [ "$memory" -ge 256 ]; then
  export EVOLV_OPTS="-Xmx$((memory * 3 / 4 - 128))m ${EVOLV_OPTS:-}"
fi
exec "$1" search --out "$2" --shard "$SLURM_ARRAY_TASK_ID/$3" "${@:4}"
