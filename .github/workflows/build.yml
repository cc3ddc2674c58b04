name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: .ci/run

  installer:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # Temurin asks little of the C library, so its runtime also works on older systems.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - if: runner.os == 'Linux'
        run: sudo apt-get update -q && sudo apt-get install -qy rpm
      - run: mvn --batch-mode --no-transfer-progress -Pinstaller -DskipTests package

      - name: Install the deb on Ubuntu and on Debian 12
        if: runner.os == 'Linux'
        working-directory: packaging/target/installer
        run: |
          sudo apt-get install -qy ./*.deb
          mcdata --version
          docker run --rm --volume "$PWD:/installer:ro" debian:12 sh -ec \
            'apt-get update -q; apt-get install -qy /installer/*.deb; mcdata --version'
      - name: Install the msi
        if: runner.os == 'Windows'
        working-directory: packaging/target/installer
        shell: pwsh
        run: |
          $msi = (Get-Item *.msi).FullName
          $setup = Start-Process msiexec -ArgumentList "/i `"$msi`" /qn" -Wait -PassThru
          if ($setup.ExitCode -ne 0) { exit $setup.ExitCode }
          $env:Path = [Environment]::GetEnvironmentVariable('Path', 'Machine')
          mcdata --version
      - name: Open the dmg
        if: runner.os == 'macOS'
        working-directory: packaging/target/installer
        run: |
          hdiutil attach ./*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          "$RUNNER_TEMP/dmg/MCData Console.app/Contents/app/mcdata" --version

      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ runner.os }}
          path: packaging/target/installer/
          if-no-files-found: error
