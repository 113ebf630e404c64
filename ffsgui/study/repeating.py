"""What is needed to repeat a study, or one of its runs."""

from dataclasses import fields

from ffsgui.model.language import tr
from ffsgui.search.settings import Settings
from ffsgui.study.design import STUDY_SETTINGS, Design, settings_used


def solve_flags(settings: Settings) -> list[str]:
    """The flags with which `ffsgui solve` uses these settings."""
    named = {"method", "seed"} | {it.name for it in fields(Settings) if getattr(settings, it.name) != it.default}
    return _flags(settings, named)


def design_text(design: Design, replicas: int) -> str:
    """One line for under a table or a figure."""
    used = {setting for name in design.methods for setting in settings_used(name)}
    used -= {design.variation.setting} if design.variation else set()
    changed = {name for name in used if getattr(design.settings, name) != getattr(STUDY_SETTINGS, name)}
    settings = " ".join(_flags(design.settings, changed)) or tr("default")
    text = tr("Instances: {instances}. Replicas: {replicas}. Seed: {seed}. Settings: {settings}.")
    return text.format(instances=len(design.instances), replicas=replicas, seed=design.settings.seed, settings=settings)


def _flags(settings: Settings, names: set[str]) -> list[str]:
    flags = []
    for name in (field.name for field in fields(Settings) if field.name in names):
        flag, value = "--" + name.replace("_", "-"), getattr(settings, name)
        flags += [flag] if value is True else [flag, str(value)]
    return flags
