# shellcheck shell=bash
# Sourced after packages.sh and build.sh. require_python_tools installs requirements.txt into the
# virtual environment $python_tools, unless they are there.

# shellcheck disable=SC2154 # project_dir is from build.sh
python_tools=$(realpath -m "${DDI_BUILD_DIR:-$project_dir/build}/python-tools")

# Modules are compiled when first imported, and that must be kept.
unset PYTHONDONTWRITEBYTECODE

require_python_tools() {
    local wanted=$project_dir/tests/scripts/requirements.txt
    require_packages python || return
    # Scripts take turns, with the list as their lock.
    {
        flock 9 || return
        ! cmp -s "$wanted" "$python_tools/requirements.txt" || return 0
        echo "Installing the Python tools in $python_tools" >&2
        python3 -m venv --clear "$python_tools" &&
            "$python_tools/bin/python" -m pip install -qq --no-compile -r "$wanted" &&
            cp "$wanted" "$python_tools/requirements.txt"
    } 9<"$project_dir/tests/scripts/python.sh"
}
