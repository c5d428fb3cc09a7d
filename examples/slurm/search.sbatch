#!/usr/bin/env bash
#SBATCH --job-name=evolv-search
#SBATCH --requeue
# One shard of a search: search.sbatch EVOLV OUT SHARDS [SEARCH_FLAG...]
exec "$1" search --out "$2" --shard "$SLURM_ARRAY_TASK_ID/$3" "${@:4}"
