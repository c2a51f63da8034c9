name: Package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, app: /opt/PhaseUp/phaseup-desktop, display: xvfb-run --auto-servernum }
          - { os: windows-latest, app: release/win-unpacked/PhaseUp.exe }
          - { os: macos-latest, app: release/mac-arm64/PhaseUp.app/Contents/MacOS/PhaseUp }
          - { os: macos-15-intel, app: release/mac/PhaseUp.app/Contents/MacOS/PhaseUp }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - name: Build the installers
        run: npm run dist -- -c.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      # Ubuntu lets Electron's sandbox run only with the AppArmor profile that the deb brings.
      - name: Install the deb
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y xvfb ./release/*.deb
      - name: Start the packaged app under Playwright
        run: ${{ matrix.display }} npx vitest run test/main/desktop/real-window.test.ts
        env:
          PHASEUP_PACKAGED_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: PhaseUp-${{ runner.os }}-${{ runner.arch }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.exe
            release/*.dmg
