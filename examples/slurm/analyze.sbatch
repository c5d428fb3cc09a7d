#!/usr/bin/env bash
#SBATCH --job-name=evolv-analyze
# Gathers the shards and writes the report: analyze.sbatch EVOLV OUT
exec "$1" analyze "$2"
