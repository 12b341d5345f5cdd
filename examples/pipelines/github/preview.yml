# Keep this file's name: ci/github-fetch-plan.sh finds the plan by it.
name: Preview

on:
  pull_request:
    branches: [main]

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: preview-${{ github.event.pull_request.number }}
  cancel-in-progress: true

env:
  CHECKPOINT_DISABLE: "1"

jobs:
  preview:
    # A preview runs the pull request's code beside the machines, so a fork gets none.
    if: github.event.pull_request.head.repo.full_name == github.repository
    runs-on: self-hosted
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - uses: hashicorp/setup-terraform@v3
        with:
          terraform_version: 1.11.4
          # The wrapper adds to what Terraform prints, which cdktf and lparform read.
          terraform_wrapper: false
      - run: npm ci
      - run: ci/init.sh
        env:
          PG_CONN_STR: ${{ secrets.PG_CONN_STR }}
      - run: ci/preview.sh
        env:
          IVM_PASSWORD: ${{ secrets.IVM_PASSWORD }}
          AMM_PASSWORD: ${{ secrets.AMM_PASSWORD }}
          PG_CONN_STR: ${{ secrets.PG_CONN_STR }}
      - uses: actions/upload-artifact@v4
        with:
          name: plan
          path: plan.json
          if-no-files-found: error
          overwrite: true
      - run: ci/github-comment.sh
        if: ${{ !cancelled() }}
        env:
          GH_TOKEN: ${{ github.token }}
          PULL_REQUEST: ${{ github.event.pull_request.number }}
