# Shared by the scripts that set a machine up and build. Source it from the top of the tree.

BUILD_PACKAGES="gcc libc6-dev meson ninja-build pkg-config gettext libgtk-4-dev libxml2-dev
    libxml2-utils libglib2.0-dev-bin adwaita-icon-theme librsvg2-common fonts-dejavu-core
    desktop-file-utils shared-mime-info"
TEST_PACKAGES="xvfb xdotool openbox dbus-daemon at-spi2-core libglib2.0-bin locales
    poppler-utils librsvg2-bin python3-ezdxf python3-pil appstream groff-base"
CHECK_PACKAGES="clang-format clang-tidy cppcheck"

is_installed() {
    [ "$(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null | head -n 1)" = installed ]
}

# Installs those of the named Debian packages that are missing.
need_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or a relative, so nothing is installed for you."
        echo "If the next step fails, install your system's equivalents of:"
        printf '  %s\n' "$@"
        return
    fi
    missing=
    for package; do
        is_installed "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0

    echo "Installing:$missing"
    as_root=
    if [ "$(id -u)" -ne 0 ]; then
        command -v sudo >/dev/null || {
            echo "There is no sudo here. As root, run: apt-get install$missing" >&2
            exit 1
        }
        as_root=sudo
    fi
    $as_root apt-get update --quiet
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install --quiet --yes --no-install-recommends $missing
}

# Sets the folder up with the options that follow it, unless that is done.
configure() {
    [ -f "$1/build.ninja" ] || meson setup "$@"
}

# Prints “N passed, N failed” for the test logs of the given build folders.
count_tests() {
    for folder; do
        cat "$folder/meson-logs/testlog.junit.xml" 2>/dev/null
    done | grep -o '<testsuites [^>]*>' | tr ' ' '\n' | awk -F'"' '
        /^tests=/ { all += $2 }
        /^(errors|failures)=/ { failed += $2 }
        END { print all - failed, "passed,", failed + 0, "failed" }'
}
