import re

from support.data import ROOT
from write_reference import TARGET, reference

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_the_reference_is_current():
    assert TARGET.read_text("utf-8") == reference(), "run scripts/write_reference.py"


def test_links_lead_somewhere_and_every_page_is_linked():
    targets = {
        (page.parent / link).resolve()
        for page in PAGES
        for link in re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text("utf-8"))
    }
    assert not [path for path in targets if not path.exists()]
    assert not set(PAGES[1:]) - targets


def test_the_guide_is_short_and_no_page_names_a_folder_outside_the_repository():
    assert len((ROOT / "docs" / "guide.md").read_text("utf-8").split()) < 5000
    assert not [page for page in PAGES if "shared/" in page.read_text("utf-8")]
