#!/usr/bin/python3
"""Reads the exported files with other programs: Poppler, librsvg, Pillow and ezdxf."""
import json
import os
import subprocess
from pathlib import Path

import ezdxf
from PIL import Image
from tap import run_tests

EXAMPLES = Path(__file__).resolve().parents[2] / "data/examples"
NASTY = "a<b & 50%%c ^ \\P"
PIPE = f"""<epure version="1" units="{{unit}}"><title>{NASTY.replace("&", "&amp;").replace("<", "&lt;")}</title>
<sheet paper="A4" scale="1:1" plan="no" side="{{side}}" centre="no" dimensions="no">
<note x="30" y="60">first
second</note></sheet>
<surface id="A"><axis dx="1"/><cylinder radius="{{size}}/5" h2="{{size}}"/></surface></epure>"""


def export(source, name, *options, env=None):
    if isinstance(source, str):
        Path("in.epure").write_text(source)
        source = "in.epure"
    subprocess.run([EPURE, "export", source, "-o", name, *options], check=True, env=env)
    return name


def pipe(unit="mm", size=100, side="no"):
    return PIPE.format(unit=unit, size=size, side=side)


def rendered(pdf):
    subprocess.run(["pdftoppm", "-r", "254", "-gray", "-singlefile", pdf, "page"], check=True)
    return Image.open("page.pgm"), 10


def pipe_length(image, pixels_per_mm):
    """Between the middles of the two end lines, on a row inside the frame."""
    row = image.convert("L").crop((0, int(75 * pixels_per_mm), image.width, int(75 * pixels_per_mm) + 1))
    inside = range(int(30 * pixels_per_mm), image.width - int(20 * pixels_per_mm))
    dark = [x for x in inside if row.getpixel((x, 0)) < 128]
    return (dark[-1] - dark[0] + 1) / pixels_per_mm - 0.5


def test_pdf_is_true_to_scale():
    assert abs(pipe_length(*rendered(export(pipe(), "a.pdf"))) - 100) < 0.15
    assert abs(pipe_length(*rendered(export(pipe("cm", 10), "a.pdf"))) - 100) < 0.15
    assert abs(pipe_length(*rendered(export(pipe(size=200), "a.pdf", "--scale", "1:2"))) - 100) < 0.15


def test_svg_is_true_to_scale():
    subprocess.run(["rsvg-convert", "-f", "pdf", "-o", "b.pdf", export(pipe(), "a.svg")], check=True)
    assert abs(pipe_length(*rendered("b.pdf")) - 100) < 0.15


def test_png_is_true_to_scale():
    image = Image.open(export(pipe(), "a.png"))
    assert abs(pipe_length(image, image.info["dpi"][0] / 25.4) - 100) < 0.25


def test_pdf_keeps_text():
    text = pdf_text(export(pipe(), "a.pdf"))
    assert NASTY.replace(" ", "") in text.replace(" ", "") and "second" in text


def test_dxf_is_in_millimetres_with_real_circles_and_text():
    drawing = ezdxf.readfile(export(pipe("cm", 10, "yes"), "a.dxf", "--paper", "A3"))
    space = drawing.modelspace()
    assert drawing.header["$INSUNITS"] == 4 and drawing.header["$MEASUREMENT"] == 1
    assert [round(circle.dxf.radius, 9) for circle in space.query('CIRCLE[layer=="OUTLINE"]')] == [20]
    xs = [point[0] for line in space.query('LWPOLYLINE[layer=="OUTLINE"]') for point in line.get_points()]
    assert abs(max(xs) - min(xs) - 100) < 1e-9
    texts = [text.dxf.text for text in space.query("TEXT")]
    assert {"a<b & 50%%%%%%c ^  \\U+005CP", "first", "second"} <= set(texts)
    assert drawing.layers.get("HIDDEN").dxf.linetype == "HIDDEN"
    assert drawing.layers.get("OUTLINE").dxf.lineweight == 50


def test_every_example_passes_the_dxf_audit():
    layers = {"OUTLINE", "HIDDEN", "CURVE", "CENTRE", "CONSTRUCTION", "DIMENSION", "TEXT", "FRAME"}
    for example in sorted(EXAMPLES.glob("*.epure")):
        drawing = ezdxf.readfile(export(example, "a.dxf"))
        audit = drawing.audit()
        assert not audit.errors and not audit.fixes, example
        assert {entity.dxf.layer for entity in drawing.modelspace()} <= layers


def test_developed_edge_in_dxf_is_as_long_as_the_ellipse():
    cut = pipe().replace("</epure>", '<plane id="B" x="50" nx="1" nz="1"/></epure>')
    space = ezdxf.readfile(export(cut, "a.dxf", "--what", "development", "--surface", "A")).modelspace()
    edges = [list(line.vertices_in_wcs()) for line in space.query('LWPOLYLINE[layer=="CURVE"]')]
    assert abs(sum(a.distance(b) for edge in edges for a, b in zip(edge, edge[1:])) - 152.808) < 0.03


def test_large_pattern_is_tiled():
    pdf = export(pipe(size=400), "a.pdf", "--what", "development", "--paper", "A4")
    text = pdf_text(pdf)
    assert text.count("100 mm") == text.count("\f") == text.count("column") > 4


def pdf_text(pdf):
    return subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True).stdout


def test_handout_has_every_step():
    tee = EXAMPLES / "tee.epure"
    steps = json.loads(subprocess.run([EPURE, "steps", tee, "--format", "json"], capture_output=True).stdout)["steps"]
    assert pdf_text(export(tee, "a.pdf", "--what", "steps")).count("\f") == len(steps)
    text = pdf_text(export(tee, "b.pdf", "--what", "steps", "--per-page", "4"))
    assert text.count("\f") == -(-len(steps) // 4) and f"{len(steps)}. {steps[-1]['title']}" in text


def test_worksheet_is_to_scale_and_keeps_the_answer_back():
    space = ezdxf.readfile(export(EXAMPLES / "tee.epure", "a.dxf", "--what", "worksheet", "--scale", "1:1")).modelspace()
    assert not space.query('*[layer=="CURVE"]')
    assert 30 in [round(arc.dxf.radius, 9) for arc in space.query('CIRCLE ARC[layer=="OUTLINE"]')]


def test_files_have_decimal_points_in_any_locale():
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8"], check=True)
    german = {**os.environ, "LOCPATH": os.getcwd(), "LC_ALL": "de_DE.UTF-8"}
    tee = EXAMPLES / "tee.epure"
    run = lambda *words, env=None: subprocess.run([EPURE, *words], capture_output=True, env=env).stdout
    assert b"36,05551" in run("solve", tee, env=german)
    assert run("solve", tee, "--format", "csv", env=german) == run("solve", tee, "--format", "csv")
    for ending in ("dxf", "svg"):
        assert Path(export(tee, f"a.{ending}", env=german)).read_bytes() == Path(export(tee, f"b.{ending}")).read_bytes()


EPURE = os.path.abspath(os.environ["EPURE"])
run_tests(globals())
