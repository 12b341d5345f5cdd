#!/usr/bin/env bash
# Fetches plan.json from the latest preview of the merge request that $CI_COMMIT_SHA merged.
set -euo pipefail

refuse() {
  echo "$1, so no reviewed plan exists. Open a merge request, read its preview and merge it." >&2
  exit 1
}

rm -f plan.json
project="projects/$CI_PROJECT_ID"

request=$(glab api "$project/repository/commits/$CI_COMMIT_SHA/merge_requests" |
  jq 'first(.[] | select(.state == "merged") | .iid)')
[ -n "$request" ] || refuse "No merged merge request has commit $CI_COMMIT_SHA"

# Only the latest pipeline will do, because the comment shows that one. The list has branch pipelines too.
pipeline=$(glab api "$project/merge_requests/$request/pipelines" |
  jq 'map(select(.ref | startswith("refs/merge-requests/"))) | max_by(.id) | .id // empty')
[ -n "$pipeline" ] || refuse "Merge request !$request has no pipeline"

job=$(glab api --paginate "$project/pipelines/$pipeline/jobs" |
  jq --slurp 'first(.[][] | select(.name == "preview" and .status == "success") | .id)')
[ -n "$job" ] || refuse "The latest preview of merge request !$request has not succeeded"

glab api "$project/jobs/$job/artifacts/plan.json" >plan.json
