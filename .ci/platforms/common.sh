# What check-arm, check-windows and check-net8 share. Source it from the root of the checkout.

# Inside the checkout, where the tests find the examples.
build=$PWD/artifacts/platforms
mkdir -p "$build"
work=$(mktemp -d "$build/run.XXXXXX")
trap 'rm -rf "$work"' EXIT

# The foreign systems have no ICU, and x64 must be compared under the same rules.
export DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1

# Code that is mapped twice, once to write and once to run, is more than QEMU and Wine handle well.
export DOTNET_EnableWriteXorExecute=0

# Profiling costs an emulated processor more than it gains.
export DOTNET_TieredPGO=0

# publish PROJECT FOLDER OPTION... The solution's build has run the analyzers.
publish() {
    dotnet publish "$1" --output "$2" "${@:3}" --verbosity quiet \
        -p:ArtifactsPath="$build" -p:RunAnalyzers=false -p:PublishReadyToRun=false \
        -p:DisableTransitiveFrameworkReferenceDownloads=true
}

# launch COMMAND... .NET supports neither QEMU nor Wine, so a crash or a hang gets two more tries. Failed tests (status 1) get none.
launch() {
    local attempt status
    for attempt in 1 2 3; do
        status=0
        (ulimit -c 0 && timeout --kill-after 10s 10m "$@") </dev/null 2>&1 | cat || status=$?
        ((status > 1)) || break
        echo "Attempt $attempt ended with status $status." >&2
    done
    return "$status"
}

# run_tests RUNTIME FRAMEWORK [LAUNCHER...] leaves pictures and traces in $work/RUNTIME-FRAMEWORK.
run_tests() {
    local program=$work/tests/$1-$2/MonoUi.Platform.Tests
    publish .ci/platforms "$(dirname "$program")" -p:TestRuntime="$1" -p:TestFramework="$2"
    [[ $1 != win-* ]] || program+=.exe
    mkdir "$work/$1-$2"
    MONOUI_PLATFORM="$1 $2" MONOUI_OUTPUT="$work/$1-$2" launch "${@:3}" "$program"
}

# check_platform RUNTIME FRAMEWORK [LAUNCHER...] runs the vector tests there, and compares pictures and traces with x64's.
check_platform() {
    local file
    for file in $(grep -rlF 'Trait("Category", "Vector")' tests); do
        grep -qF "/${file##*/}" .ci/platforms/*.csproj || { echo "Add $file to the project in .ci/platforms." >&2; return 1; }
    done

    [[ -d $work/linux-x64-net10.0 ]] || MONOUI_ONLY=ExampleOutputTests run_tests linux-x64 net10.0
    run_tests "$@"
    expect_same "$work/linux-x64-net10.0" "$work/$1-$2"
}

# expect_same FOLDER FOLDER
expect_same() {
    compgen -G "$1/*.png" >/dev/null
    compgen -G "$1/*.trace" >/dev/null
    diff --recursive --brief "$1" "$2"
    echo "$(basename "$2"): $(find "$2" -type f | wc -l) pictures and traces equal x64's."
}

# check_tool RUNTIME LAUNCHER... compares what the tool renders there with x64's, and leaves the tool in $work/tool.
check_tool() {
    local program=$work/tool/MonoUi.Cli
    publish src/MonoUi.Cli "$work/tool" --runtime "$1" --self-contained
    publish src/MonoUi.Cli "$work/tool-x64"
    [[ $1 != win-* ]] || program+=.exe
    render "$work/render-x64" dotnet "$work/tool-x64/MonoUi.Cli.dll"
    render "$work/render-$1" "${@:2}" "$program"
    expect_same "$work/render-x64" "$work/render-$1"
}

# render FOLDER COMMAND...
render() {
    local folder=${1#"$PWD"/}
    launch "${@:2}" render examples/screens/thermostat.yaml --keys down,enter --module all -o "$folder" --trace "$folder"
}
