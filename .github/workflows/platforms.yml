name: Platforms

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: bash .ci/run

  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2022, macos-14]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python main.py test

  oldest-versions:
    runs-on: ubuntu-22.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: sudo apt-get update && sudo apt-get install -y libegl1 libxkbcommon0 libdbus-1-3 fonts-dejavu-core
      - run: python -m pip install uv
      - run: uv pip install --system --resolution lowest-direct --editable ".[test]"
      - run: python -m pytest

  build-and-try:
    strategy:
      fail-fast: false
      matrix:
        system: [windows, linux]
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: sudo apt-get update && sed 's/#.*//' packaging/debian-packages.txt | xargs sudo apt-get install -y
      - run: python3 packaging/build.py ${{ matrix.system }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: dist/*
      - run: python3 packaging/try_build.py ${{ matrix.system }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: screenshots-${{ matrix.system }}
          path: build/trial-${{ matrix.system }}/screenshots

  install-on-windows:
    needs: build-and-try
    if: ${{ !cancelled() }}
    runs-on: windows-2022
    timeout-minutes: 15
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: windows
      - name: Install, solve, open the window, uninstall
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          $program = "$env:LOCALAPPDATA\Programs\ffsgui"
          Start-Process (Get-Item *-setup.exe).FullName /S -Wait
          & "$program\bin\ffsgui.exe" generate --output "Año 1.ffs"
          & "$program\bin\ffsgui.exe" solve "Año 1.ffs" --time-limit 1 --output "Año 1.pdf"
          $window = Start-Process "$program\ffsgui.exe" '"Año 1.ffs"' -PassThru
          Start-Sleep 15
          if ((Get-Process -Id $window.Id).MainWindowTitle -notlike "*1.ffs*") { throw "The project did not open" }
          Stop-Process -Id $window.Id
          $window.WaitForExit()
          Start-Process "$program\uninstall.exe" /S -Wait
          if (Test-Path "$program\runtime") { throw "The program was not removed" }

  build-macos:
    runs-on: macos-14
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - uses: mamba-org/setup-micromamba@v2
      - run: brew install librsvg
      - run: python packaging/build.py macos
      - name: Solve with the application in the disk image
        run: |
          hdiutil attach dist/*.dmg -mountpoint disk
          disk/ffsgui.app/Contents/MacOS/ffsgui solve resources/examples/plant.json --time-limit 1 --output plan.pdf
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: dist/*
