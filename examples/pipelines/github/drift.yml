name: Drift

on:
  schedule:
    - cron: "17 5 * * *"
  workflow_dispatch:

permissions:
  contents: read

env:
  CHECKPOINT_DISABLE: "1"

jobs:
  drift:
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
      - run: ci/drift.sh markdown "$GITHUB_STEP_SUMMARY"
        env:
          IVM_PASSWORD: ${{ secrets.IVM_PASSWORD }}
          AMM_PASSWORD: ${{ secrets.AMM_PASSWORD }}
          PG_CONN_STR: ${{ secrets.PG_CONN_STR }}
