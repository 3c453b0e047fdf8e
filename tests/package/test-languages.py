#!/usr/bin/python3
"""Every catalogue is complete against today's source, and the program speaks it."""
import json
import os
import subprocess
import sys
from pathlib import Path

from tap import run_tests

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv[1])
LANGUAGES = (ROOT / "po/LINGUAS").read_text().split()


def steps(example, language):
    environment = {**os.environ, "LANGUAGE": language}
    printed = subprocess.check_output([BUILD / "src/epure", "steps", example, "--format", "json"], env=environment)
    return json.loads(printed)["steps"]


def test_every_file_with_messages_is_listed():
    listed = set((ROOT / "po/POTFILES").read_text().split())
    sources = [path for path in ROOT.glob("src/**/*.[ch]") if "_(" in path.read_text() or "ngettext(" in path.read_text()]
    for path in [*sources, *ROOT.glob("ui/*.ui"), *ROOT.glob("data/examples/*")]:
        assert str(path.relative_to(ROOT)) in listed, path


def test_catalogues_are_complete():
    subprocess.run(
        ["xgettext", "--from-code=UTF-8", "-k_", "-kN_", "-kC_:1c,2", "-kNC_:1c,2", "-kg_dpgettext2:2c,3",
         "-D", ROOT, "-f", ROOT / "po/POTFILES", "-o", "epure.pot"],
        env={**os.environ, "GETTEXTDATADIRS": str(ROOT / "po")}, check=True)
    assert len(LANGUAGES) >= 4
    for language in LANGUAGES:
        catalogue = ROOT / f"po/{language}.po"
        subprocess.run(["msgcmp", catalogue, "epure.pot"], check=True)
        subprocess.run(["msgfmt", "--check", "-o", "epure.mo", catalogue], check=True)
        assert "machine translation" in catalogue.read_text()


def test_every_step_is_translated_under_the_same_id():
    for example in ROOT.glob("data/examples/*"):
        english = steps(example, "C")
        for language in LANGUAGES:
            translated = steps(example, language)
            assert [step["id"] for step in translated] == [step["id"] for step in english]
            assert all(ours["text"] != theirs["text"] for ours, theirs in zip(english, translated))


def lesson_text(name, language):
    return " ".join(f"{step['title']} {step['text']}" for step in steps(ROOT / f"data/examples/{name}.epure", language))


def test_each_school_has_its_own_terms():
    german = lesson_text("tee", "de") + lesson_text("skew-cone", "de")
    russian = lesson_text("tee", "ru")
    assert all(term in german for term in ("Umrisspunkte", "Seitenriss")) and "„m₁“" not in german
    assert all(term in russian.lower() for term in ("концентрических сфер", "вписанная сфера", "в точках"))
    assert "Main pipe" not in german + russian


def test_a_user_s_names_are_not_translated():
    Path("tee.epure").write_text((ROOT / "data/examples/tee.epure").read_text() + "\n")
    assert "Main pipe" in steps("tee.epure", "de")[0]["text"]


run_tests(globals())
