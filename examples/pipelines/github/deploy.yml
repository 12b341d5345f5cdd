name: Deploy

on:
  push:
    branches: [main]

permissions:
  actions: read
  contents: read
  pull-requests: read

concurrency:
  group: deploy
  cancel-in-progress: false

env:
  CHECKPOINT_DISABLE: "1"

jobs:
  deploy:
    runs-on: self-hosted
    environment: machines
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
      - run: ci/github-fetch-plan.sh
        env:
          GH_TOKEN: ${{ github.token }}
      - run: ci/deploy.sh
        env:
          IVM_PASSWORD: ${{ secrets.IVM_PASSWORD }}
          AMM_PASSWORD: ${{ secrets.AMM_PASSWORD }}
          PG_CONN_STR: ${{ secrets.PG_CONN_STR }}
