#!/usr/bin/env bash
#SBATCH --job-name=evolv-study
#SBATCH --requeue
# One shard of a command as a task of an array, and otherwise the whole command, which gathers the shards:
# study.sbatch EVOLV SHARDS COMMAND [ARGUMENT...]

# The heap gets three quarters of the job's megabytes, less 128 for Java's own code and classes.
memory=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
if [ "$memory" -ge 256 ]; then
  export EVOLV_OPTS="-Xmx$((memory * 3 / 4 - 128))m ${EVOLV_OPTS:-}"
fi
exec "$1" "${@:3}" ${SLURM_ARRAY_TASK_ID:+--shard "$SLURM_ARRAY_TASK_ID/$2"}
