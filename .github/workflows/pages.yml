# Checks every push and pull request. From the default branch it also publishes the site and the one file, so
# that a fork is a hosted copy. In the fork, enable Actions, and set Settings > Pages > Source to GitHub Actions.
name: Check and publish

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      # This builds dist/ too, so what is published is what was tested.
      - run: npm test
      - run: node bin/econ-order.js page --out dist/econ-order.html
      - uses: actions/upload-pages-artifact@v4
        with:
          path: dist

  publish:
    needs: check
    if: github.event_name != 'pull_request' && github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
