#!/usr/bin/python3
"""Installs into an empty folder, and checks what is there with the desktop's own tools."""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from tap import run_tests

ID = "io.github.epure.Epure"


def run(*words, **environment):
    done = subprocess.run(words, capture_output=True, text=True, env={**os.environ, **environment})
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def test_program_runs_from_anywhere():
    run(EPURE, "export", SHARE / "epure/examples/tee.epure", "-o", "sheet.pdf", LANGUAGE="de")
    assert "Maßstab" in run("pdftotext", "sheet.pdf", "-")


def test_desktop_entry():
    entry = SHARE / f"applications/{ID}.desktop"
    assert run("desktop-file-validate", entry) == ""
    assert "Comment[ru]=" in entry.read_text()


def test_icon():
    run("rsvg-convert", "-o", "icon.png", SHARE / f"icons/hicolor/scalable/apps/{ID}.svg")
    assert f"Icon={ID}\n" in (SHARE / f"applications/{ID}.desktop").read_text()


def test_mime_type():
    run("update-mime-database", SHARE / "mime", XDG_DATA_DIRS=SHARE)
    found = run("gio", "info", "-a", "standard::content-type", SHARE / "epure/examples/tee.epure", XDG_DATA_DIRS=SHARE)
    assert "application/x-epure+xml" in found


def test_appstream_data():
    data = SHARE / f"metainfo/{ID}.metainfo.xml"
    run("appstreamcli", "validate", "--no-net", data)
    assert f'<release version="{run(EPURE, "--version").split()[1]}"' in data.read_text()


def test_manual_page_is_sound_and_has_every_option():
    page = SHARE / "man/man1/epure.1"
    assert run("groff", "-man", "-ww", "-z", page) == ""
    text = page.read_text().replace("\\-", "-")
    commands = re.findall(r"^  ([a-z]+)  ", run(EPURE, "--help"), re.MULTILINE)
    assert len(commands) == 5
    for command in commands:
        assert f".SS {command}\n" in text
        for option in set(re.findall(r"--[a-z-]+", run(EPURE, command, "--help"))) - {"--help"}:
            assert option in text, option


def test_schema_and_manual():
    run("xmllint", "--noout", "--relaxng", SHARE / "epure/epure.rng", *(SHARE / "epure/examples").iterdir())
    pages = list((SHARE / "doc/epure").rglob("*.md"))
    assert len(pages) > 5
    for page in pages:
        for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
            linked = page.parent / target if target else page
            assert linked.exists(), f"{page.name} links to {target}"
            assert not anchor or f"# {anchor.replace('-', ' ')}\n" in linked.read_text().lower(), anchor


with tempfile.TemporaryDirectory() as root:
    run("meson", "install", "-C", sys.argv[1], "--no-rebuild", "--destdir", root)
    EPURE = next(Path(root).rglob("bin/epure"))
    SHARE = EPURE.parents[1] / "share"
    run_tests(globals())
