name: Publish the page

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      # The tests build the page, so what is published is what passed.
      - run: npm test
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist/page
      - id: deploy
        uses: actions/deploy-pages@v5
