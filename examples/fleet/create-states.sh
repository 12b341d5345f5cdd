#!/usr/bin/env bash
# Gives each new stack an empty state. Run it after ci/init.sh whenever a chassis joins the fleet.
# Until a stack has a state, the pg backend locks the whole database for it, and its first deploy holds off all others.
set -euo pipefail

for stack in cdktf.out/stacks/*/; do
  serial=$(terraform -chdir="$stack" state pull | jq .serial)
  if [ "${serial:-0}" -eq 0 ]; then terraform -chdir="$stack" apply -refresh-only -auto-approve -input=false -no-color; fi
done
