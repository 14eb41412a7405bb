# Copy this to .github/workflows/benchmarks.yml in a fork of cliquebench.
name: Benchmarks

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

env:
  # ./cliquebench builds with Maven 3.10 or later, and ubuntu-latest has 3.9.
  MAVEN_VERSION: 3.10.3

jobs:
  # Both builds run on the same runner, fork by fork, so its speed cancels out.
  gate:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Install Maven
        working-directory: ${{ runner.temp }}
        run: |
          mvn --batch-mode --quiet --strict-checksums dependency:copy \
            -Dartifact="org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" -DoutputDirectory=.
          tar -xzf "apache-maven-$MAVEN_VERSION-bin.tar.gz"
          echo "$PWD/apache-maven-$MAVEN_VERSION/bin" >> "$GITHUB_PATH"
      - name: Compare with the base of the pull request
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: ./cliquebench bench --quick --against "$BASE" --markdown >> "$GITHUB_STEP_SUMMARY"

  # Gates your own solver, in Python, C++ or any other language. It runs once you set the repository variable
  # SOLVER_FOLDER to the folder of its experiment.yaml, such as mine. In a repository of its own, keep only this
  # job, unpack cliquebench's distribution instead of installing and caching Maven, and call its bin/cliquebench.
  own-solver:
    if: github.event_name == 'pull_request' && vars.SOLVER_FOLDER != ''
    runs-on: ubuntu-latest
    env:
      BASE: ${{ github.event.pull_request.base.sha }}
      FOLDER: ${{ vars.SOLVER_FOLDER }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Install Maven
        working-directory: ${{ runner.temp }}
        run: |
          mvn --batch-mode --quiet --strict-checksums dependency:copy \
            -Dartifact="org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" -DoutputDirectory=.
          tar -xzf "apache-maven-$MAVEN_VERSION-bin.tar.gz"
          echo "$PWD/apache-maven-$MAVEN_VERSION/bin" >> "$GITHUB_PATH"
      - name: Check out the old version beside the new
        run: git worktree add --detach "$RUNNER_TEMP/old" "$BASE"
      # A compiled solver must be built in both folders:
      # - run: make -C "$FOLDER" && make -C "$RUNNER_TEMP/old/$FOLDER"
      - name: Compare the two in value and time
        run: >-
          ./cliquebench bench --experiment "$FOLDER/experiment.yaml" --against "$RUNNER_TEMP/old/$FOLDER"
          --markdown >> "$GITHUB_STEP_SUMMARY"

  # Keeps a history on the gh-pages branch, which must exist.
  history:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Install Maven
        working-directory: ${{ runner.temp }}
        run: |
          mvn --batch-mode --quiet --strict-checksums dependency:copy \
            -Dartifact="org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" -DoutputDirectory=.
          tar -xzf "apache-maven-$MAVEN_VERSION-bin.tar.gz"
          echo "$PWD/apache-maven-$MAVEN_VERSION/bin" >> "$GITHUB_PATH"
      - run: |
          ./cliquebench bench --quick --snapshot results/snapshot.json
          ./cliquebench export results/snapshot.json --format github-smaller > results/times.json
          ./cliquebench export results/snapshot.json --format github-bigger > results/quality.json
      - uses: benchmark-action/github-action-benchmark@v1
        with:
          name: Times
          tool: customSmallerIsBetter
          output-file-path: results/times.json
          github-token: ${{ secrets.GITHUB_TOKEN }}
          auto-push: true
      - uses: benchmark-action/github-action-benchmark@v1
        with:
          name: Solution quality
          tool: customBiggerIsBetter
          output-file-path: results/quality.json
          github-token: ${{ secrets.GITHUB_TOKEN }}
          auto-push: true
          skip-fetch-gh-pages: true
