import json
import os
import subprocess
import sys

import pikepdf
import pikepdf.pdfa
import pytest
from support import EAST, EXAMPLES, STORE, build, page_texts, project_text, run, toml_table


def attachments(path):
    with pikepdf.open(path) as pdf:
        return {name: spec.get_file().read_bytes() for name, spec in pdf.attachments.items()}


def test_a_package_is_pdf_a_3b(issued_pdf, store_pdf):
    for path in (issued_pdf, store_pdf):
        report = pikepdf.pdfa.validate_written(path, "3b")
        assert report.passed, [str(finding) for finding in report.findings]


def test_it_carries_its_record_and_inputs_and_shows_its_fingerprint(store_pdf):
    attached = attachments(store_pdf)
    assert json.loads(attached["record.json"]) == json.loads(run("check", STORE, "--json").out)
    assert attached[STORE.name] == STORE.read_bytes()
    manifest = json.loads(attached["manifest.json"])
    assert manifest["format"] == 1 and all(manifest["fingerprint"] in text for text in page_texts(store_pdf))


@pytest.mark.slow
def test_the_extracted_inputs_give_the_same_bytes_in_another_process(issued_pdf, tmp_path):
    assert run("verify", issued_pdf, "--extract", tmp_path).code == 0
    command = [sys.executable, "-m", "calcsheets", "build", "job.toml"]
    subprocess.run(command, cwd=tmp_path, check=True, env=os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"})
    assert (tmp_path / "job.pdf").read_bytes() == issued_pdf.read_bytes()


def test_no_local_path_leaks(issued_pdf):
    with pikepdf.open(issued_pdf) as pdf:
        streams = [item for item in pdf.objects if isinstance(item, pikepdf.Stream)]
        everything = b"".join(item.read_bytes() for item in streams) + str(list(pdf.objects)).encode()
    assert b"sample-seal.png" in everything
    assert not any(str(folder).encode() in everything for folder in (EXAMPLES.parent, issued_pdf.parent))


@pytest.mark.slow
def test_a_preliminary_package_does_not_carry_the_seal_even_as_a_file(tmp_path):
    path = build(
        tmp_path, project_text(EAST, extra=toml_table("[engineer]", {"seal": str(EXAMPLES / "sample-seal.png")}))
    )
    assert set(attachments(path)) == {"job.toml", "record.json", "manifest.json"}
    assert run("verify", path).code == 0


def test_each_worked_line_links_to_the_lines_that_it_uses(store_pdf):
    attached = attachments(store_pdf)
    steps = {step["name"]: step for step in json.loads(attached["record.json"])["sheets"][0]["steps"]}
    pages = json.loads(attached["manifest.json"])["pages"]
    places = {line: (index, *band) for index, page in enumerate(pages) for line, band in page["lines"].items()}
    with pikepdf.open(store_pdf) as pdf:
        for step in (step for step in steps.values() if step["uses"]):
            index, top, bottom = places[step["line"]]
            links = [link.Dest for link in pdf.pages[index].Annots if top < 792 - link.Rect[3] < bottom]
            reached = [(pikepdf.Page(link[0]).index, 792 + 12 - link[3]) for link in links]
            for (page, y), name in zip(reached, step["uses"], strict=True):
                assert page == places[steps[name]["line"]][0] and abs(y - places[steps[name]["line"]][1]) < 1


def test_a_check_print_is_unsealed_and_has_a_sign_off_block(tmp_path, issued_text, issued_pdf):
    pages = page_texts(build(tmp_path, issued_text, "--check-print"))
    assert all("CHECK PRINT" in text for text in pages) and "CHECKED BY" in pages[0] and "not sealed" in pages[0]
    assert len(pages) > len(page_texts(issued_pdf))
