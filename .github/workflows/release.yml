name: Release
on:
  push:
    tags: ['v*']
permissions:
  contents: write

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    env:
      BOIDS_SITE: https://${{ github.repository_owner }}.github.io/${{ github.event.repository.name }}/
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git gh ca-certificates
      - uses: actions/checkout@v6
      - run: git config --global safe.directory '*'
      - run: scripts/package-debian
      - run: scripts/package-windows
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes build/run/*.deb build/windows/*.zip
        env:
          GH_TOKEN: ${{ github.token }}
