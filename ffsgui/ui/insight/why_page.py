"""Where one job's time went."""

from html import escape

from PySide6.QtCore import QEvent, Qt, Signal, Slot
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QComboBox, QLabel, QTextBrowser, QVBoxLayout, QWidget

from ffsgui.insight.why_late import KINDS, Explanation, durations_that_add_up, explain
from ffsgui.model.language import tr
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.ui.insight.shares import ShareBar, legend_html, swatch_html
from ffsgui.ui.parts import emphasise, muted_label
from ffsgui.ui.plain_text import plain_label, tooltip


class WhyLatePage(QWidget):
    """Explains nothing while it is hidden, so that it costs a streaming search nothing."""

    job_chosen = Signal(int)
    chain_changed = Signal(object)  # (job, stage) pairs, or None

    def __init__(self) -> None:
        super().__init__()
        self._schedule: Schedule | None = None
        self._listed: Schedule | None = None
        self._job: int | None = None
        self.jobs = QComboBox(placeholderText=tr("Choose a job"), maxVisibleItems=20)
        self.jobs.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.jobs.setAccessibleName(tr("Job to explain"))
        self.verdict, self.findings = plain_label(wrap=True), plain_label(wrap=True)
        emphasise(self.verdict)
        self.bar, self.totals = ShareBar(), QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.steps = QTextBrowser()
        self.steps.setAccessibleName(tr("Where the job's time went"))
        self.chain_note = muted_label(tr("Outlined in red on the chart: the work that decides when it ends."), True)
        column = QVBoxLayout(self)
        for widget in (self.jobs, self.verdict, self.findings, self.bar, self.totals, self.steps, self.chain_note):
            column.addWidget(widget, widget is self.steps)
        self.jobs.activated.connect(self._choose)

    def show_job(self, schedule: Schedule | None, job: int | None) -> None:
        self._schedule, self._job = schedule, job
        if self.isVisible():
            self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self.chain_changed.emit(None)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._refresh()

    @Slot(int)
    def _choose(self, row: int) -> None:
        self.job_chosen.emit(self.jobs.itemData(row))

    def _refresh(self) -> None:
        schedule, job = self._schedule, self._job
        self._list_jobs()
        explanation = None if schedule is None or job is None else explain(schedule, job)
        for widget in (self.findings, self.bar, self.totals, self.chain_note):
            widget.setVisible(explanation is not None)
        if schedule and explanation:
            self._show(schedule, explanation)
        else:
            hint = tr("Select a job here, in the chart or in the results.")
            self.verdict.setText(hint if schedule else tr("There is no plan to explain yet."))
            self.steps.clear()
        self.chain_changed.emit(explanation and [(it.job, it.stage) for it in explanation.chain])

    def _list_jobs(self) -> None:
        schedule = self._schedule
        if schedule is not self._listed and not self.jobs.view().isVisible():
            self._listed = schedule
            self.jobs.clear()
            if schedule:
                for job in sorted(range(len(schedule.tardiness)), key=schedule.tardiness.__getitem__, reverse=True):
                    self.jobs.addItem(_entry(schedule, job), job)
        self.jobs.setCurrentIndex(-1 if self._job is None else self.jobs.findData(self._job))

    def _show(self, schedule: Schedule, explanation: Explanation) -> None:
        self.verdict.setText(explanation.verdict)
        self.findings.setText(" ".join(explanation.findings))
        self.bar.set_shares(explanation.totals)
        times = durations_that_add_up(schedule.problem, list(explanation.totals.values()))
        entries = zip(explanation.totals, times, strict=True)
        self.totals.setText(legend_html((kind, f"{tr(KINDS[kind])} {time}") for kind, time in entries))
        scrolled = self.steps.verticalScrollBar().value()
        self.steps.setHtml(_steps_html(schedule, explanation, self.palette().alternateBase().color().name()))
        self.steps.verticalScrollBar().setValue(scrolled)


def _entry(schedule: Schedule, job: int) -> str:
    name, late = schedule.problem.jobs[job].id, schedule.tardiness[job]
    time = TimeText(schedule.problem.clock).duration(late)
    return tr("{job} ({time} late)").format(job=name, time=time) if late else name


def _steps_html(schedule: Schedule, explanation: Explanation, band: str) -> str:
    ticks = [line.ticks for step in explanation.steps for line in step.lines]
    times, rows = iter(durations_that_add_up(schedule.problem, ticks)), []

    def heading(text: str, time: str = "") -> str:
        return f'<tr bgcolor="{band}"><td></td><td><b>{escape(text)}</b></td>{_time_cell(f"<b>{time}</b>")}</tr>'

    for step in explanation.steps:
        rows.append(heading(step.title))
        for line in step.lines:
            tip = f' title="{escape(tooltip(line.detail))}"' if line.detail else ""
            words = f"<td><span{tip}>{escape(line.text)}</span></td>"
            rows.append(f'<tr><td width="16">{swatch_html(line.kind)}</td>{words}{_time_cell(next(times))}</tr>')
    total = durations_that_add_up(schedule.problem, [sum(ticks)])[0]
    rows.append(heading(tr("In all, from the plan's start until the job ends"), total))
    return f'<table width="100%" cellspacing="0" cellpadding="2">{"".join(rows)}</table>'


def _time_cell(content: str) -> str:
    return f'<td align="right" style="white-space: pre">{content}</td>'
