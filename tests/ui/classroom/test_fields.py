from ffsgui.ui.classroom.fields import ToggleButton


def test_a_toggle_that_is_on_is_tinted_and_not_just_shaded(qtbot):
    qtbot.addWidget(toggle := ToggleButton("Present", ""))

    def blueness():
        colour = toggle.grab().toImage().pixelColor(5, toggle.height() // 2)
        return colour.blue() - colour.red()

    off = blueness()
    toggle.setChecked(True)
    assert blueness() > off + 10
