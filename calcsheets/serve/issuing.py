"""What leaves the page: packages, drawings, and the issue."""

import re
from io import BytesIO
from typing import Any

from flask import Flask, Response, request, send_file

from calcsheets.assembly import package_of
from calcsheets.core.errors import InputError, refusal
from calcsheets.inputs.project import TABLES, load_project
from calcsheets.report.coverage import require_printable
from calcsheets.report.drawings import drawings
from calcsheets.report.output import write_package
from calcsheets.serve.draft import Draft
from calcsheets.serve.workspace import ConflictError, Workspace


def register(app: Flask, workspace: Workspace) -> None:
    def draft() -> Draft:
        return Draft.model_validate(request.get_json())

    def form() -> str:
        return request.args.get("form", "full")

    @app.post("/api/package")
    def package() -> Response:
        from calcsheets.report.pdf.binding import as_pdf

        with workspace.turn:
            built = package_of(workspace.project(draft()), theme=workspace.theme, form=form())
            return _download(as_pdf(built), f"{workspace.path.stem}-{form()}.pdf")

    @app.post("/api/drawings")
    def drawn() -> Response:
        kind = request.args.get("kind", "pdf")
        with workspace.turn:
            content = drawings(package_of(workspace.project(draft())), kind)
            return _download(content, f"{workspace.path.stem}-drawings.{kind}")

    @app.post("/api/issue/check")
    def check() -> dict[str, Any]:
        with workspace.turn:
            return _in_the_way(workspace, draft())

    @app.post("/api/issue")
    def issue() -> Response:
        with workspace.turn:
            return _issue(workspace, draft(), form())


def _download(content: bytes, name: str) -> Response:
    return send_file(BytesIO(content), as_attachment=True, download_name=name)


def _issue_names(workspace: Workspace) -> tuple[list[str], str]:
    """Those of the earlier issues, and the next."""
    stem = f"{workspace.path.stem}-issued"
    named = re.compile(rf"{re.escape(stem)}(?:-([0-9]+))?\.pdf", re.IGNORECASE)
    matches = filter(None, (named.fullmatch(path.name) for path in workspace.path.parent.glob("*")))
    earlier = sorted((int(found[1] or 1), found[0]) for found in matches)
    name = f"{stem}-{earlier[-1][0] + 1}.pdf" if earlier else f"{stem}.pdf"
    return [name for _, name in earlier], name


def _in_the_way(workspace: Workspace, draft: Draft) -> dict[str, Any]:
    """The project is read as issued, and must be printable."""
    issued = draft.model_copy(update={"project": draft.project | {"status": "issued"}})
    answer = workspace.preview(issued, "")
    problems = answer["problems"]
    if not problems:
        try:
            require_printable(package_of(workspace.project(issued)).record)
        except InputError as error:
            tables = {f"[{name}]": name for name in TABLES}
            problems = [
                {"where": tables.get(p.place), "key": p.key, "message": p.message, "text": str(p)}
                for p in error.problems
            ]
    earlier, name = _issue_names(workspace)
    found = {key: answer.get(key, []) for key in ("sheets", "cautions")}
    return found | {"problems": problems, "name": name, "earlier": earlier}


def _issue(workspace: Workspace, draft: Draft, form: str) -> Response:
    """From the saved file, so that the package can be built again from the folder."""
    if workspace.state()["revision"] != draft.revision:
        raise ConflictError
    project = load_project(workspace.path)
    if project.job.status != "issued" or draft.model_dump() != workspace.open()["draft"]:
        raise refusal("", "The project must be saved as issued first.")
    path = workspace.path.with_name(_issue_names(workspace)[1])
    if path.exists():  # a disk may take two spellings of an accent as one name
        raise refusal(path.name, "exists already, and is left as it is. Move it, and issue again.")
    write_package(package_of(project, theme=workspace.theme, form=form), path)
    return _download(path.read_bytes(), path.name)
