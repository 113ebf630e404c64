import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage

from ffsgui.files.resources import manual_folder
from ffsgui.ui.manual.pages import read_pages
from ffsgui.ui.manual.typesetting import spans
from ffsgui.ui.manual.window import ManualWindow

FILLER = "Some text.\n\n" * 60


@pytest.fixture
def manual(qtbot, tmp_path):
    pages = {
        "README.md": "# Manual\n[Zoo](zoo.md#whats-a-cañón) [Web](https://example.org) [Code](../a.py) [Ant](ant.md)",
        "zoo.md": f"# Zoo\n![A](wide.png)\n\n{FILLER}## What's a `cañón`?\nA **late**\njob.\n\n{FILLER}A late job.",
        "ant.md": "# Ant\n\nNo late job.",
        "bee.md": "# Bee",
    }
    for name, text in pages.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    picture = QImage(2000, 500, QImage.Format.Format_RGB32)
    picture.fill(0)
    picture.save(str(tmp_path / "wide.png"))
    qtbot.addWidget(manual := ManualWindow(None, tmp_path))
    manual.show()
    return manual


def click_on(qtbot, manual, text):
    cursor = manual.view.document().find(text)
    cursor.setPosition(cursor.selectionStart() + 1)
    qtbot.mouseClick(manual.view.viewport(), Qt.MouseButton.LeftButton, pos=manual.view.cursorRect(cursor).center())


def top_line(manual):
    return manual.view.document().findBlock(manual.view.top_position).text()


def listed(manual):
    items = map(manual.contents.item, range(manual.contents.count()))
    return [item.text() for item in items if not item.isHidden()]


def test_a_link_leads_to_its_heading_and_back_and_forward_return(qtbot, manual):
    assert listed(manual) == ["Manual", "Zoo", "Ant", "Bee"] and not manual.back.isEnabled()
    click_on(qtbot, manual, "Zoo")
    assert top_line(manual) == "What's a cañón?" and manual.contents.currentItem().text() == "Zoo"
    manual.back.trigger()
    assert top_line(manual) == "Manual"
    manual.forward.trigger()
    assert top_line(manual) == "What's a cañón?" and not manual.forward.isEnabled()


def test_only_a_link_to_the_web_leaves_the_manual(qtbot, manual, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    click_on(qtbot, manual, "Web")
    click_on(qtbot, manual, "Code")
    assert opened == [QUrl("https://example.org")] and manual.view.page.title == "Manual"


def test_a_picture_fits_any_width_and_the_reader_keeps_the_place(qtbot, manual):
    click_on(qtbot, manual, "Zoo")
    for width in (1100, 700):
        manual.resize(width, 500)
        qtbot.wait(1)
        (picture,) = (it.toImageFormat() for _, it in spans(manual.view.document()) if it.isImageFormat())
        assert 0 < manual.view.viewport().width() - picture.width() < 60 and picture.width() == 4 * picture.height()
        assert manual.view.horizontalScrollBar().maximum() == 0 and top_line(manual) == "What's a cañón?"


def test_find_lists_the_pages_and_goes_through_every_match(qtbot, manual):
    qtbot.keyClicks(manual.search, "LATE job")
    assert listed(manual) == ["Zoo", "Ant"]
    visited = []
    for _ in range(4):
        qtbot.keyClick(manual.search, Qt.Key.Key_Return)
        visited.append((manual.view.page.title, manual.view.verticalScrollBar().value()))
    assert [title for title, _ in visited] == ["Zoo", "Zoo", "Ant", "Zoo"] and 0 < visited[0][1] < visited[1][1]
    qtbot.keyClicks(manual.search, "x")
    assert listed(manual) == [] and manual.note.text() == "No page has these words."


def test_help_opens_one_manual_that_follows_the_theme(qtbot, window):
    for _ in range(2):
        window.menus.actions["manual"].trigger()
    (manual,) = window.findChildren(ManualWindow)
    for theme in ("dark", "light"):
        window.theme.choose(theme)
        qtbot.wait(1)
        link = next(letters for _, letters in spans(manual.view.document()) if letters.isAnchor())
        assert manual.isVisible() and link.foreground().color() == window.palette().link().color()


def test_every_link_and_picture_of_the_real_manual_has_its_target(qtbot):
    qtbot.addWidget(manual := ManualWindow(None, folder := manual_folder()))
    links, pages = set(), read_pages(folder)
    for name in pages:
        manual.open_page(name)
        for _, letters in spans(manual.view.document()):
            assert not letters.isImageFormat() or (folder / letters.toImageFormat().name()).is_file(), name
            if (link := letters.anchorHref()) and not link.startswith("https:"):
                target, _, anchor = link.partition("#")
                links.add((target or name, anchor, name))
    assert len(links) > len(pages)
    for target, anchor, source in sorted(links):
        assert (folder / target).exists(), f"{source} links to {target}"
        if anchor and target in pages:
            if manual.view.page.name != target:
                manual.open_page(target)
            assert manual.view.heading_position(anchor) is not None, f"{source} links to {target}#{anchor}"
