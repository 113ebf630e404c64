from dataclasses import replace
from types import SimpleNamespace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics, QPageRanges
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QFileDialog

from ffsgui.ui.printing import printer
from ffsgui.ui.printing.actions import export_chart, export_plan
from ffsgui.ui.printing.dialog import PrintDialog
from tests.support.message_boxes import answering
from tests.support.plans import long_book, result_of, workshop


@pytest.fixture
def choose_file(monkeypatch, qapp):
    def choose(path, kind=""):
        def dialog(parent, title, suggestion, filters):
            return str(path), next(it for it in filters.split(";;") if kind in it)

        monkeypatch.setattr(QFileDialog, "getSaveFileName", dialog)

    return choose


@pytest.fixture
def dialog(qtbot):
    dialog = PrintDialog(None, result_of(workshop()))
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.waitExposed(dialog)
    return dialog


def pdf_pages(path):
    return path.read_bytes().count(b"/Type /Page\n")


@pytest.mark.parametrize(
    ("export", "suffix", "start"),
    [
        (export_chart, ".png", b"\x89PNG"),
        (export_chart, ".svg", b"<?xml"),
        (export_chart, ".pdf", b"%PDF"),
        (export_plan, ".xlsx", b"PK"),
        (export_plan, ".csv", b"\xef\xbb\xbfJob,"),
    ],
)
def test_a_name_without_a_suffix_gets_the_chosen_format(choose_file, tmp_path, export, suffix, start):
    choose_file(tmp_path / "week 1.2", suffix)
    path = export(None, result_of(workshop()))
    assert path == tmp_path / f"week 1.2{suffix}"
    assert path.read_bytes().startswith(start)


def test_an_added_suffix_does_not_replace_a_file_unasked(choose_file, tmp_path):
    (tmp_path / "plan.xlsx").write_text("old")
    choose_file(tmp_path / "plan")
    with answering("Cancel"):
        assert export_plan(None, result_of(workshop())) is None
    assert (tmp_path / "plan.xlsx").read_text() == "old"


def test_a_failed_export_says_why(choose_file, tmp_path):
    choose_file(tmp_path / "gone" / "plan.csv")
    with answering("Close") as texts:
        assert export_plan(None, result_of(workshop())) is None
    assert "folder does not exist" in texts[0]


def test_the_pdf_has_the_pages_of_the_preview_and_the_choice_is_remembered(dialog, qtbot, choose_file, tmp_path):
    assert dialog.position.text() == "Page 1 of 2"
    dialog.ticks["page_per_machine"].click()
    assert dialog.position.text() == "Page 1 of 4"
    choose_file(tmp_path / "plan.pdf")
    qtbot.mouseClick(dialog.pdf_button, Qt.LeftButton)
    assert pdf_pages(dialog.saved) == 4
    again = PrintDialog(None, result_of(workshop()))
    qtbot.addWidget(again)
    assert again.options == dialog.options


def test_with_no_part_ticked_there_is_nothing_to_print(dialog):
    for tick in dialog.ticks.values():
        tick.setChecked(False)
    dialog.grab()
    assert not dialog.print_button.isEnabled()
    assert not dialog.pdf_button.isEnabled()


def test_the_preview_draws_only_the_pages_in_view(qtbot, monkeypatch):
    dialog = PrintDialog(None, result_of(long_book()))
    qtbot.addWidget(dialog)
    report, drawn = dialog.preview.report, set()
    monkeypatch.setattr(report, "paint_page", lambda painter, index, target: drawn.add(index))
    dialog.show()
    qtbot.keyClick(dialog.preview, Qt.Key_PageDown)
    dialog.grab()
    assert 0 < len(drawn) <= 4 < report.page_count / 5


def test_printing_honours_the_page_range(dialog, qtbot, monkeypatch, tmp_path):
    def print_to_file(print_dialog):
        print_dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        print_dialog.printer().setPrintRange(QPrinter.PageRange)
        print_dialog.printer().setPageRanges(QPageRanges.fromString("2-3"))
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", print_to_file)
    dialog.ticks["page_per_machine"].click()
    qtbot.mouseClick(dialog.print_button, Qt.LeftButton)
    assert pdf_pages(tmp_path / "printed.pdf") == 2
    assert not dialog.isVisible()


def test_windows_print_to_file_is_left_to_ask_for_its_name(dialog, qtbot, monkeypatch, tmp_path):
    sent = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(QPrintDialog, "exec", lambda it: it.printer().setOutputFileName("FILE:") or 1)
    monkeypatch.setattr(printer.Report, "paint_on", lambda _, device, pages, __: sent.append((type(device), pages)))
    qtbot.mouseClick(dialog.print_button, Qt.LeftButton)
    assert sent == [(QPrinter, [0, 1])] and not list(tmp_path.iterdir())


def test_on_macos_the_file_for_preview_exists_before_any_event_is_handled(dialog, monkeypatch, tmp_path):
    monkeypatch.setattr(printer, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(printer, "run_with_progress", lambda *_: pytest.fail("This may handle events"))
    monkeypatch.setattr(QPrintDialog, "exec", lambda it: it.printer().setOutputFileName(str(tmp_path / "a.pdf")) or 1)
    assert printer.print_report(dialog, result_of(workshop()), dialog.options, 2)
    assert pdf_pages(tmp_path / "a.pdf") == 2


def test_letters_that_no_font_has_are_pointed_out(qtbot, choose_file, tmp_path, monkeypatch):
    monkeypatch.setattr(QFontMetrics, "inFontUcs4", lambda _, code: code < 0x3000)
    notes = []
    for name in ("Año", "Año 工"):
        problem = workshop()
        result = result_of(
            replace(problem, jobs=(replace(problem.jobs[0], details=(("Note", name),)), *problem.jobs[1:]))
        )
        qtbot.addWidget(dialog := PrintDialog(None, result))
        notes.append(dialog.letters_note.isVisibleTo(dialog) and dialog.letters_note.text())
    assert not notes[0] and "CJK UNIFIED IDEOGRAPH-5DE5, in 'Año 工'" in notes[1]
    choose_file(tmp_path / "chart.png")
    with answering("Close") as texts:
        assert export_chart(None, result).exists()
    assert texts == notes[1:]
