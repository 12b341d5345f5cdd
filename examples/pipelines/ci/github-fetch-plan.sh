#!/usr/bin/env bash
# Fetches plan.json from the latest preview of the pull request that $GITHUB_SHA merged.
set -euo pipefail

refuse() {
  echo "$1, so no reviewed plan exists. Open a pull request, read its preview and merge it." >&2
  exit 1
}

rm -f plan.json
repo="repos/$GITHUB_REPOSITORY"

# A merge, squash or rebase makes a new commit. The preview ran for the pull request's own last one.
head=$(gh api "$repo/commits/$GITHUB_SHA/pulls" | jq --raw-output 'first(.[] | select(.merged_at) | .head.sha)')
[ -n "$head" ] || refuse "No merged pull request has commit $GITHUB_SHA"

# Only the latest run will do, because the comment shows that one.
run=$(gh api "$repo/actions/workflows/preview.yml/runs?event=pull_request&head_sha=$head" |
  jq '.workflow_runs | max_by(.id) | select(.conclusion == "success") | .id')
[ -n "$run" ] || refuse "The latest preview of commit $head has not succeeded"

gh run download "$run" --repo "$GITHUB_REPOSITORY" --name plan
