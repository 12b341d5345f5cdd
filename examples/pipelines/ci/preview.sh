#!/usr/bin/env bash
# Writes preview.md for the reviewer and, only when the plan can run, plan.json for the deploy.
set -euo pipefail

rm -f plan.json
status=0
# GitHub takes 65,536 characters, and the comment scripts add a line.
node_modules/.bin/lparform plan . --format markdown --max-size 65000 --out plan.json >preview.md || status=$?
if [ "$status" -ne 0 ]; then rm -f plan.json; fi
exit "$status"
