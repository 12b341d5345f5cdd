#!/usr/bin/env bash
# Connects every stack to its backend, so that lparform can read from the state what the stack owns.
set -euo pipefail

node_modules/.bin/cdktf synth
for stack in cdktf.out/stacks/*/; do
  # With -chdir, Terraform would not look in the stack's folder for the provider.
  (cd "$stack" && terraform init -input=false -no-color)
done
